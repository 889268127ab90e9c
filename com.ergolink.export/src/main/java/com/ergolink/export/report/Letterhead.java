package com.ergolink.export.report;

import com.ergolink.api.Language;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;

/**
 * The lab's part of a report.
 *
 * @param logo the path of its file, or empty
 * @param examiner stands for tests that name none
 */
public record Letterhead(String name, String address, String logo, String examiner, Language language) {
    public static final Letterhead BLANK = new Letterhead("", "", "", "", Language.ENGLISH);

    private static final int LARGEST_LOGO = 1 << 20;

    /**
     * The logo as a data URI, so that the report stays one file. A browser runs no script in an image.
     *
     * @throws IOException with the reason, if it cannot be shown
     */
    String logoUri() throws IOException {
        byte[] image;
        try (InputStream in = Files.newInputStream(regular(Path.of(logo)))) {
            image = in.readNBytes(LARGEST_LOGO + 1);
        } catch (InvalidPathException fault) {
            throw new IOException("it has no valid path", fault);
        }
        if (image.length > LARGEST_LOGO) {
            throw new IOException("it is larger than 1 MB");
        }
        return "data:image/" + type(new String(image, StandardCharsets.ISO_8859_1)) + ";base64,"
                + Base64.getEncoder().encodeToString(image);
    }

    private static Path regular(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("there is no such file");
        }
        return file;
    }

    private static String type(String bytes) throws IOException {
        if (bytes.startsWith("\u0089PNG")) {
            return "png";
        }
        if (bytes.startsWith("\u00FF\u00D8\u00FF")) {
            return "jpeg";
        }
        if (bytes.contains("<svg")) {
            return "svg+xml";
        }
        throw new IOException("it is no PNG, JPEG or SVG file");
    }
}
