package com.ergolink.rcp.selection;

import com.ergolink.api.results.StageKey;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A recording. Open its folder with the {@link com.ergolink.api.record.RecordingStore} service.
 *
 * @param stage the row of its stage table that is selected too, if one is
 */
public record SelectedRecording(Path folder, Optional<StageKey> stage) {
    public static SelectedRecording of(Path folder) {
        return new SelectedRecording(folder, Optional.empty());
    }
}
