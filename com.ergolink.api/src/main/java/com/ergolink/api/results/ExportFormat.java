package com.ergolink.api.results;

import com.ergolink.api.Language;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Recording;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** A kind of file that a recording can be exported as. Register one as a service; it is called on any thread. */
@ConsumerType
public interface ExportFormat {
    /** What an export is made from. Each part is worked out when it is first asked for. */
    @ProviderType
    interface Source {
        Recording recording();

        TimeCourse course() throws IOException;

        TestResults results() throws IOException;
    }

    /** A lower-case word, as {@code --format} takes it; also the extension of its files. */
    String name();

    String mediaType();

    /** The language of the results, where an export asks for none. */
    default Language language() {
        return Language.ENGLISH;
    }

    /**
     * Does all that can fail for a reason other than the disk, so that nothing is written in that case.
     *
     * @throws RefusedException if the recording has nothing for this format
     */
    Exports.Content prepare(Source source, Export export) throws IOException;
}
