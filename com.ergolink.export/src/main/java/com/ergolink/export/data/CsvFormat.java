package com.ergolink.export.data;

import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Format;
import com.ergolink.api.results.ExportFormat;
import com.ergolink.export.OwnFormat;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** Offers {@link CsvExport}. */
@Component(service = ExportFormat.class)
public final class CsvFormat extends OwnFormat {
    public CsvFormat() {
        super(Format.CSV);
    }

    @Override
    public Exports.Content prepare(Source source, Export export) throws IOException {
        return new CsvExport(source.course(), export.rate(), export.germanExcel());
    }
}
