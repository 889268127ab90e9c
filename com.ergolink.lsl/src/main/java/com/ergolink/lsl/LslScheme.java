package com.ergolink.lsl;

import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.scheme.SampleScheme;
import com.ergolink.api.scheme.SampleSink;
import com.ergolink.api.scheme.SampleSource;
import com.ergolink.common.text.PlainText;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** {@code lsl://NAME}: a stream of numbers as a device. */
@Component
public final class LslScheme implements SampleScheme {
    private static final String PREFIX = "lsl://";
    private static final int LONGEST_NAME = 200;

    @Override
    public String name() {
        return "lsl";
    }

    @Override
    public void check(PortSpec port) {
        String name = streamName(port);
        if (name.isBlank() || name.length() > LONGEST_NAME || (name.contains("'") && name.contains("\""))) {
            throw new RefusedException("port " + PlainText.quoted(port.address())
                    + ": write it as lsl://NAME, with the stream's name of up to " + LONGEST_NAME
                    + " characters, and quotation marks of one kind at most");
        }
    }

    private static String streamName(PortSpec port) {
        return port.address().substring(PREFIX.length());
    }

    @Override
    public SampleSource open(PortSpec port, Optional<Identity> earlier, SampleSink sink) throws IOException {
        Liblsl lsl = Liblsl.load();
        try (StreamSearch search = StreamSearch.byName(lsl, streamName(port))) {
            Pointer stream = search.only(earlier);
            Identity identity =
                    search.identify(stream, new Kind(port.option("kind").orElse("sensor")));
            Inlet inlet = Inlet.open(lsl, stream, port, sink);
            return new SampleSource(identity, inlet.channels(), inlet);
        }
    }
}
