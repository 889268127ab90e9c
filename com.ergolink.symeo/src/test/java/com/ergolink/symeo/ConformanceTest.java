package com.ergolink.symeo;

import com.ergolink.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    @TestFactory
    Stream<DynamicContainer> conforms() {
        return Stream.of(
                        "symeo",
                        "symeo,baud=9600,transponders=2",
                        "symeo,baud=38400,records=six,transponders=4",
                        "symeo,records=differences")
                .map(model -> Conformance.of(SymeoDriver::new, model).named(model));
    }
}
