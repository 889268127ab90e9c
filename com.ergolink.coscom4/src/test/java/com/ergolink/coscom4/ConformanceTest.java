package com.ergolink.coscom4;

import com.ergolink.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    @TestFactory
    Stream<DynamicContainer> conforms() {
        return Stream.of(
                        "coscom4-treadmill",
                        "coscom4-treadmill,events=on",
                        "coscom4-bike",
                        "coscom4-ladder",
                        "coscom4-crosstrainer",
                        "coscom4-stepper")
                .map(model -> Conformance.of(Coscom4Driver::new, model).named(model));
    }
}
