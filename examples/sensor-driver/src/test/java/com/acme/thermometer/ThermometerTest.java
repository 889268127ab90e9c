package com.acme.thermometer;

import com.ergolink.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ThermometerTest {
    @TestFactory
    Stream<DynamicTest> conforms() {
        return Conformance.of(ThermometerDriver::new, start -> new ThermometerSimulator())
                .tests();
    }
}
