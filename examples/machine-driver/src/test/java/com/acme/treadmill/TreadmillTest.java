package com.acme.treadmill;

import java.util.stream.Stream;
import org.junit.jupiter.api.TestFactory;
import com.ergolink.testkit.Conformance;
import org.junit.jupiter.api.DynamicContainer;

class TreadmillTest {
    @TestFactory
    Stream<DynamicContainer> conforms() {
        return Stream.of("AC1", "AC2").map(model -> Conformance.of(TreadmillDriver::new, start -> new TreadmillSimulator(model, start)).named(model));
    }
}
