package com.ergolink.record.read;

import com.ergolink.api.RefusedException;
import com.ergolink.common.file.Faults;
import com.ergolink.common.file.HeldFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** A file's text, in UTF-8 or what its byte-order mark says. It knows whether the last line read had its end. */
final class FileText extends Reader {
    private static final int LONGEST_LINE = 1 << 20;

    private final Path file;
    private final Reader text;
    private long lines;
    private int inLine;
    private boolean exhausted;

    FileText(Path file) throws IOException {
        this.file = file;
        if (!Files.isRegularFile(file)) {
            throw new RefusedException(file + " is missing: copy a recording's folder with all its files");
        }
        InputStream bytes;
        try {
            bytes = new BufferedInputStream(HeldFile.patiently(file, () -> Files.newInputStream(file)));
        } catch (IOException fault) {
            throw Faults.cannotRead(file, fault);
        }
        try {
            text = new InputStreamReader(bytes, charset(bytes));
        } catch (IOException fault) {
            bytes.close();
            throw Faults.cannotRead(file, fault);
        }
    }

    private static Charset charset(InputStream bytes) throws IOException {
        bytes.mark(3);
        String mark = HexFormat.of().formatHex(bytes.readNBytes(3));
        if (!mark.equals("efbbbf")) {
            bytes.reset();
        }
        return mark.startsWith("fffe") || mark.startsWith("feff") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        // A live file may grow after its end was met, in the middle of a line that was taken for torn.
        int count = exhausted ? -1 : text.read(buffer, offset, length);
        exhausted = count < 0;
        for (int i = offset; i < offset + count; i++) {
            if (buffer[i] == '\n' || buffer[i] == '\r') {
                lines += buffer[i] == '\n' ? 1 : 0;
                inLine = 0;
            } else if (++inLine > LONGEST_LINE) {
                throw Faults.badLine(file, lines + 1, "it is longer than 1 MB, which no recorded line is");
            }
        }
        return count;
    }

    boolean endsWithinLine() {
        return inLine > 0;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
