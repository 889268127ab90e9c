package com.ergolink.record.export;

import com.ergolink.api.record.Export;
import com.ergolink.common.file.WholeFile;
import com.ergolink.record.read.Replay;
import java.io.IOException;
import java.time.ZoneId;

/** The way in to the exports. */
public final class Exports {
    private Exports() {}

    /**
     * Reads the whole recording once, so that whatever is wrong with it is refused before anything is written.
     *
     * @param live whether it is still being written
     * @param zone that of the times which people read
     */
    public static WholeFile.Content prepare(Replay replay, Export export, boolean live, ZoneId zone)
            throws IOException {
        Survey survey = Survey.of(replay);
        return switch (export.format()) {
            case CSV -> new CsvExport(new TimeBase(survey, export.rate()), export.germanExcel());
            case TCX -> new TcxExport(Exercise.required(survey, export.format()), new TimeBase(survey, export.rate()));
            case FIT -> new FitExport(Exercise.required(survey, export.format()), zone);
            case XDF -> new XdfExport(survey);
            case HTML -> new Report(new Exercise(survey), live, zone, export.mph() ? Units.MILES : Units.KILOMETRES);
        };
    }
}
