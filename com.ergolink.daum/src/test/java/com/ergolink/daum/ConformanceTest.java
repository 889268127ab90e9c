package com.ergolink.daum;

import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    @TestFactory
    Stream<DynamicContainer> conforms() {
        return Stream.of(
                        "daum-bike",
                        "daum-lyps",
                        "daum-run",
                        "daum-bike,cockpit=1.316,unknown=silence",
                        "daum-run,cockpit=1.316,unknown=nak")
                .map(model -> Conformance.of(DaumDriver::new, model).named(model));
    }

    @TestFactory
    List<DynamicContainer> conformsAsFarAsTheDeviceAllows() {
        return List.of(
                // Such firmware misses the second packet of a blind stop, which leaves that to its failsafe.
                Conformance.of(DaumDriver::new, "daum-run,gap=50")
                        .withOptions("gap=55")
                        .without(Check.BLIND_STOP)
                        .named("daum-run,gap=50 gap=55"),
                Conformance.of(DaumDriver::new, "daum-run,gap=50")
                        .without(Check.BLIND_STOP)
                        .named("daum-run,gap=50"));
    }
}
