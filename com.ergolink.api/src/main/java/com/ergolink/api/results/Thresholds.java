package com.ergolink.api.results;

import com.ergolink.api.RefusedException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Works out lactate thresholds and training zones from a table alone, as the lactate {@link Analysis} does for a recording. A service. */
@ProviderType
public interface Thresholds {
    /**
     * Reads a CSV or .xlsx file with a row for each sample: {@code power (W)} or {@code speed (km/h)}, {@code lactate}, and perhaps {@code heart rate}. Load 0 is rest.
     *
     * @return a result whose members are {@code thresholds}, by every method, and {@code zones}
     * @throws RefusedException if the file cannot be read or is no such table; the message names the line
     */
    AnalysisResult of(Path table, ResultOptions options);
}
