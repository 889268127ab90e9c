package com.ergolink.coscom3;

import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private static DynamicContainer on(String model, String portOptions, Check... waived) {
        return DynamicContainer.dynamicContainer(
                model,
                Conformance.of(Coscom3Driver::new, model)
                        .withOptions(portOptions)
                        .without(waived)
                        .tests());
    }

    @TestFactory
    List<DynamicContainer> conforms() {
        return List.of(
                on("coscom3-treadmill,checksum=on", ""),
                on("coscom3-treadmill,baud=9600,checksum=on,crlf=on,events=on", ""),
                // Monitoring leaves the checksum off.
                on("coscom3-treadmill", "", Check.INTEGRITY),
                on("coscom3-treadmill,baud=9600,crlf=on", "", Check.INTEGRITY));
    }
}
