package com.ergolink.coscom2;

import com.ergolink.testkit.Conformance;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    @TestFactory
    Stream<DynamicContainer> conforms() {
        return Stream.of(
                        "coscom2-treadmill",
                        "coscom2-treadmill,version=2.03,tango=off,unknown=ack",
                        "coscom2-treadmill,version=2.01,unknown=silence,daemon=on",
                        "coscom2-treadmill,version=1.30",
                        "coscom2-ladder",
                        "coscom2-bike")
                .map(model -> Conformance.of(Coscom2Driver::new, model).named(model));
    }

    @TestFactory
    List<DynamicContainer> conformsAsFarAsTheDeviceAllows() {
        return List.of(
                Conformance.of(Coscom2Driver::new, "coscom2-treadmill,version=1.20")
                        .named("coscom2-treadmill,version=1.20"),
                Conformance.of(Coscom2Driver::new, "coscom2-ladder,version=1.30")
                        .withOptions("kind=ladder")
                        .named("coscom2-ladder,version=1.30 kind=ladder"));
    }
}
