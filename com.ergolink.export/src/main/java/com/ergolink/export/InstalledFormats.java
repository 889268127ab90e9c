package com.ergolink.export;

import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Recording;
import com.ergolink.api.results.ExportFormat;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.text.Cells;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Hands each export to the {@link ExportFormat} of its name. Of two with one name, the higher ranking wins. */
@Component
public final class InstalledFormats implements Exports {
    private final Results results;

    /** The lowest ranking first. */
    @Reference
    private volatile List<ExportFormat> formats = List.of();

    @Activate
    public InstalledFormats(@Reference Results results) {
        this.results = results;
    }

    /** For use without a framework. */
    public InstalledFormats(Results results, List<ExportFormat> formats) {
        this.results = results;
        this.formats = formats;
    }

    private Map<String, ExportFormat> byName() {
        Map<String, ExportFormat> byName = new TreeMap<>();
        formats.forEach(format -> byName.put(format.name().toLowerCase(Locale.ROOT), format));
        return byName;
    }

    @Override
    public Map<String, String> formats() {
        Map<String, String> types = new LinkedHashMap<>();
        byName().forEach((name, format) -> types.put(name, format.mediaType()));
        return types;
    }

    @Override
    public Content prepare(Recording recording, Export export) throws IOException {
        Map<String, ExportFormat> installed = byName();
        ExportFormat format = installed.get(export.formatName());
        if (format == null) {
            throw new RefusedException("there is no format " + Cells.quoted(export.formatName()) + ": use "
                    + String.join(", ", installed.keySet()));
        }
        ResultOptions options = ResultOptions.USUAL.inLanguage(export.language().orElseGet(format::language));
        options = export.pulseFrom().map(options::withPulseFrom).orElse(options);
        options = export.fitRest() ? options.fittingRest() : options;
        return format.prepare(new LazySource(recording, export.mph() ? options.inMph() : options), export);
    }

    private final class LazySource implements ExportFormat.Source {
        private final Recording recording;
        private final ResultOptions options;
        private @Nullable TimeCourse course;
        private @Nullable TestResults test;

        LazySource(Recording recording, ResultOptions options) {
            this.recording = recording;
            this.options = options;
        }

        @Override
        public Recording recording() {
            return recording;
        }

        @Override
        public TimeCourse course() throws IOException {
            if (course == null) {
                course = test == null ? results.course(recording, options) : test.course();
            }
            return course;
        }

        @Override
        public TestResults results() throws IOException {
            if (test == null) {
                test = results.of(recording, options);
            }
            return test;
        }
    }
}
