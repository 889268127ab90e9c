package com.ergolink.daum;

import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private static DynamicContainer on(String model, String portOptions, Check... waived) {
        return DynamicContainer.dynamicContainer(
                model,
                Conformance.of(DaumDriver::new, model)
                        .withOptions(portOptions)
                        .without(waived)
                        .tests());
    }

    @TestFactory
    List<DynamicContainer> conforms() {
        return List.of(
                on("daum-bike", ""),
                on("daum-lyps", ""),
                on("daum-run", ""),
                on("daum-bike,cockpit=1.316,unknown=silence", ""),
                on("daum-run,cockpit=1.316,unknown=nak", ""),
                // Such firmware misses the second packet of a blind stop, which leaves that to its failsafe.
                on("daum-run,gap=50", "gap=55", Check.BLIND_STOP),
                on("daum-run,gap=50", "", Check.BLIND_STOP));
    }
}
