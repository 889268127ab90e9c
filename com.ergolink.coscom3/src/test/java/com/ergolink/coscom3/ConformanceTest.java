package com.ergolink.coscom3;

import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    @TestFactory
    Stream<DynamicContainer> conforms() {
        return Stream.of("coscom3-treadmill,checksum=on", "coscom3-treadmill,baud=9600,checksum=on,crlf=on,events=on")
                .map(model -> Conformance.of(Coscom3Driver::new, model).named(model));
    }

    @TestFactory
    List<DynamicContainer> conformsAsFarAsTheDeviceAllows() {
        return List.of(
                // Monitoring leaves the checksum off.
                Conformance.of(Coscom3Driver::new, "coscom3-treadmill")
                        .without(Check.INTEGRITY)
                        .named("coscom3-treadmill"),
                Conformance.of(Coscom3Driver::new, "coscom3-treadmill,baud=9600,crlf=on")
                        .without(Check.INTEGRITY)
                        .named("coscom3-treadmill,baud=9600,crlf=on"));
    }
}
