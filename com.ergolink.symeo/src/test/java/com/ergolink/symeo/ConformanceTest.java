package com.ergolink.symeo;

import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private static DynamicContainer on(String model, String portOptions, Check... waived) {
        return DynamicContainer.dynamicContainer(
                model,
                Conformance.of(SymeoDriver::new, model)
                        .withOptions(portOptions)
                        .without(waived)
                        .tests());
    }

    @TestFactory
    List<DynamicContainer> conforms() {
        return List.of(
                on("symeo", ""),
                on("symeo,baud=9600,transponders=2", ""),
                on("symeo,baud=38400,records=six,transponders=4", ""),
                on("symeo,records=differences", ""));
    }
}
