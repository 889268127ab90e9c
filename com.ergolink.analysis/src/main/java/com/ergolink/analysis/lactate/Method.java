package com.ergolink.analysis.lactate;

import com.ergolink.analysis.fit.ThreeLines;
import com.ergolink.api.Language;
import com.ergolink.api.RefusedException;
import com.ergolink.common.text.PlainText;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The methods: id, the fewest stages, whether it needs a bend, how it is found, and its English and German names. */
enum Method {
    OBLA_2_0("obla-2.0", 4, false, fits -> fits.crossing(2.0), "OBLA 2.0 mmol/l", "OBLA 2,0 mmol/l"),
    OBLA_2_5("obla-2.5", 4, false, fits -> fits.crossing(2.5), "OBLA 2.5 mmol/l", "OBLA 2,5 mmol/l"),
    OBLA_3_0("obla-3.0", 4, false, fits -> fits.crossing(3.0), "OBLA 3.0 mmol/l", "OBLA 3,0 mmol/l"),
    OBLA_3_5("obla-3.5", 4, false, fits -> fits.crossing(3.5), "OBLA 3.5 mmol/l", "OBLA 3,5 mmol/l"),
    OBLA_4_0("obla-4.0", 4, false, fits -> fits.crossing(4.0), "OBLA 4.0 mmol/l", "OBLA 4,0 mmol/l"),
    BASELINE_0_5(
            "baseline+0.5",
            4,
            false,
            fits -> fits.aboveBaseline(0.5),
            "Baseline + 0.5 mmol/l",
            "Ausgangswert + 0,5 mmol/l"),
    BASELINE_1_0(
            "baseline+1.0",
            4,
            false,
            fits -> fits.aboveBaseline(1.0),
            "Baseline + 1.0 mmol/l",
            "Ausgangswert + 1,0 mmol/l"),
    BASELINE_1_5(
            "baseline+1.5",
            4,
            false,
            fits -> fits.aboveBaseline(1.5),
            "Baseline + 1.5 mmol/l",
            "Ausgangswert + 1,5 mmol/l"),
    DMAX("dmax", 4, true, fits -> fits.dmax(fits.cubic()), "Dmax", "Dmax"),
    MOD_DMAX("mod-dmax", 4, true, Fits::modifiedDmax, "Modified Dmax", "Modifiziertes Dmax"),
    EXP_DMAX("exp-dmax", 4, true, fits -> fits.dmax(fits.exponential()), "Exp-Dmax", "Exp-Dmax"),
    LOG_LOG("log-log", 5, false, Fits::logLog, "Log-log", "Log-log"),
    LOG_POLY_MOD_DMAX(
            "log-poly-mod-dmax",
            5,
            true,
            fits -> fits.dmaxFromLogLog(fits.cubic()),
            "Log-Poly-ModDmax",
            "Log-Poly-ModDmax"),
    LOG_EXP_MOD_DMAX(
            "log-exp-mod-dmax",
            5,
            true,
            fits -> fits.dmaxFromLogLog(fits.exponential()),
            "Log-Exp-ModDmax",
            "Log-Exp-ModDmax"),
    LTP1("ltp1", 6, true, fits -> fits.turnPoint(ThreeLines::firstJoint), "First turn point", "Erster Umstellpunkt"),
    LTP2("ltp2", 6, true, fits -> fits.turnPoint(ThreeLines::secondJoint), "Second turn point", "Zweiter Umstellpunkt"),
    LT_RATIO("lt-ratio", 5, false, Fits::leastRatio, "Least lactate equivalent", "Minimales Laktatäquivalent"),
    IAT("iat", 5, false, fits -> fits.aboveLeastRatio(1.5), "IAT (Dickhuth)", "IAS (Dickhuth)");

    private final String id;
    private final int fewestStages;
    private final boolean needsBend;
    private final Function<Fits, Threshold> rule;
    private final String english;
    private final String german;

    Method(
            String id,
            int fewestStages,
            boolean needsBend,
            Function<Fits, Threshold> rule,
            String english,
            String german) {
        this.id = id;
        this.fewestStages = fewestStages;
        this.needsBend = needsBend;
        this.rule = rule;
        this.english = english;
        this.german = german;
    }

    static Method withId(String id) {
        return Arrays.stream(values())
                .filter(method -> method.id.equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new RefusedException(PlainText.quoted(id) + " is no lactate method: use one of "
                        + Arrays.stream(values()).map(Method::id).collect(Collectors.joining(", "))));
    }

    static Map<Method, Threshold> applyAll(StepTest test, boolean fitRest) {
        Fits fits = new Fits(test, fitRest);
        Map<Method, Threshold> thresholds = new EnumMap<>(Method.class);
        for (Method method : values()) {
            thresholds.put(
                    method,
                    fits.obstacle(method.fewestStages, method.needsBend).orElseGet(() -> method.rule.apply(fits)));
        }
        return thresholds;
    }

    String id() {
        return id;
    }

    String title(Language language) {
        return language.pick(english, german);
    }
}
