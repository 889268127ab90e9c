package com.ergolink.api.record;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Knows the export formats. A service that needs no lab; {@link Recording#export} goes through it. */
@ProviderType
public interface Exports {
    /** An export that is ready to be written. */
    @ConsumerType
    @FunctionalInterface
    interface Content {
        /** Leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** The media type of each format that is installed, by its name, which is also the extension of its files. */
    Map<String, String> formats();

    /**
     * Reads the recording, so that whatever is wrong with it is refused before anything is written.
     *
     * @throws RefusedException if there is no such format, or the recording is damaged or has nothing for it
     */
    Content prepare(Recording recording, Export export) throws IOException;
}
