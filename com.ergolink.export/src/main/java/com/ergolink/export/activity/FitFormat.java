package com.ergolink.export.activity;

import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Format;
import com.ergolink.api.results.ExportFormat;
import com.ergolink.export.OwnFormat;
import java.io.IOException;
import java.time.ZoneId;
import org.osgi.service.component.annotations.Component;

/** Offers {@link FitExport}. */
@Component(service = ExportFormat.class)
public final class FitFormat extends OwnFormat {
    public FitFormat() {
        super(Format.FIT);
    }

    @Override
    public Exports.Content prepare(Source source, Export export) throws IOException {
        return new FitExport(new Activity(source.results(), Format.FIT, 1), ZoneId.systemDefault());
    }
}
