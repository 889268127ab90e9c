package com.ergolink.export;

import com.ergolink.api.record.Format;
import com.ergolink.api.results.ExportFormat;

/** One of the formats that the API names. */
public abstract class OwnFormat implements ExportFormat {
    private final Format format;

    protected OwnFormat(Format format) {
        this.format = format;
    }

    @Override
    public final String name() {
        return format.word();
    }

    @Override
    public final String mediaType() {
        return format.mediaType();
    }
}
