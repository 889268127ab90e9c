package com.ergolink.export.activity;

import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Format;
import com.ergolink.api.results.ExportFormat;
import com.ergolink.export.OwnFormat;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** Offers {@link TcxExport}. */
@Component(service = ExportFormat.class)
public final class TcxFormat extends OwnFormat {
    public TcxFormat() {
        super(Format.TCX);
    }

    @Override
    public Exports.Content prepare(Source source, Export export) throws IOException {
        return new TcxExport(new Activity(source.results(), Format.TCX, export.rate()));
    }
}
