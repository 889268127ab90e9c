package com.ergolink.coscom2;

import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private static DynamicContainer on(String model, String portOptions, Check... waived) {
        return DynamicContainer.dynamicContainer(
                model,
                Conformance.of(Coscom2Driver::new, model)
                        .withOptions(portOptions)
                        .without(waived)
                        .tests());
    }

    @TestFactory
    List<DynamicContainer> conforms() {
        return List.of(
                on("coscom2-treadmill", ""),
                on("coscom2-treadmill,version=2.03,tango=off,unknown=ack", ""),
                on("coscom2-treadmill,version=2.01,unknown=silence,daemon=on", ""),
                on("coscom2-treadmill,version=1.30", ""),
                on("coscom2-treadmill,version=1.20", "", Check.FAILSAFE),
                on("coscom2-ladder", ""),
                on("coscom2-ladder,version=1.30", "kind=ladder"),
                on("coscom2-bike", ""));
    }
}
