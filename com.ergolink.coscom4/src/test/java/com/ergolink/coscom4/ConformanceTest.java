package com.ergolink.coscom4;

import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private static DynamicContainer on(String model, String portOptions, Check... waived) {
        return DynamicContainer.dynamicContainer(
                model,
                Conformance.of(Coscom4Driver::new, model)
                        .withOptions(portOptions)
                        .without(waived)
                        .tests());
    }

    @TestFactory
    List<DynamicContainer> conforms() {
        return List.of(
                on("coscom4-treadmill", ""),
                on("coscom4-treadmill,events=on", ""),
                on("coscom4-bike", ""),
                on("coscom4-ladder", ""),
                on("coscom4-crosstrainer", ""),
                on("coscom4-stepper", ""));
    }
}
