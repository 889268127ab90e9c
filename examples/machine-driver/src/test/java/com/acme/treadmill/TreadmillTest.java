package com.acme.treadmill;

import com.ergolink.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class TreadmillTest {
    @TestFactory
    Stream<DynamicContainer> conforms() {
        return Stream.of("AC1", "AC2")
                .map(model -> Conformance.of(TreadmillDriver::new, start -> new TreadmillSimulator(model, start))
                        .named(model));
    }
}
