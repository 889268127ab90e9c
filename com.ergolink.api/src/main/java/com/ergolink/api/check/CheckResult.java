package com.ergolink.api.check;

import com.ergolink.api.DeviceInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a check ended.
 *
 * @param interruption why it was stopped before its end, if it was
 */
public record CheckResult(DeviceInfo machine, List<CheckFinding> findings, Optional<String> interruption) {
    public CheckResult {
        findings = List.copyOf(findings);
    }

    public boolean failed() {
        return findings.stream().anyMatch(finding -> finding.outcome() == CheckFinding.Outcome.FAIL);
    }

    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("checks", findings.stream().map(CheckFinding::toJson).toList());
        json.put("device", machine.id());
        json.put("driver", machine.driver().name());
        json.put("identity", machine.identity().toJson());
        interruption.ifPresent(reason -> json.put("interruption", reason));
        return json;
    }
}
