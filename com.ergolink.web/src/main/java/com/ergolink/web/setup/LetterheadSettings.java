package com.ergolink.web.setup;

import com.ergolink.api.RefusedException;
import com.ergolink.api.launch.SavedSettings;
import com.ergolink.common.file.WholeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lab's name, address and logo, in the settings of its reports. */
public final class LetterheadSettings {
    public static final int LARGEST_LOGO = 1_000_000;

    private static final String PID = "com.ergolink.report";
    private static final String LOGO = "logo";
    private static final int LONGEST_TEXT = 200;

    /** A logo is known by its content, and its file gets a name of ours. */
    private enum Image {
        PNG("image/png", "\\x89PNG\r\n.*"),
        JPG("image/jpeg", "\\xff\\xd8\\xff.*"),
        SVG("image/svg+xml", "(\\xef\\xbb\\xbf)?\\s*(?=<).*?<svg[\\s>].*");

        final String mediaType;
        final Pattern content;

        Image(String mediaType, String content) {
            this.mediaType = mediaType;
            this.content = Pattern.compile(content, Pattern.DOTALL);
        }

        static Optional<Image> of(byte[] bytes) {
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            return Stream.of(values())
                    .filter(image -> image.content.matcher(text).matches())
                    .findFirst();
        }

        String fileName() {
            return "lab-logo." + name().toLowerCase(Locale.ROOT);
        }
    }

    private final Supplier<SavedSettings> settings;

    public LetterheadSettings(Supplier<SavedSettings> settings) {
        this.settings = settings;
    }

    /** The logo is a {@code data:} URL. */
    public Map<String, @Nullable Object> toJson() {
        Map<String, String> saved = settings.get().read(PID);
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", saved.getOrDefault("lab.name", ""));
        json.put("address", saved.getOrDefault("lab.address", ""));
        json.put(
                LOGO,
                Optional.ofNullable(saved.get(LOGO))
                        .flatMap(LetterheadSettings::dataUrl)
                        .orElse(null));
        return json;
    }

    /** What is not given stays as it is. */
    public void change(Optional<String> name, Optional<String> address) throws IOException {
        Map<String, String> changes = new TreeMap<>();
        name.ifPresent(text -> changes.put("lab.name", text.strip()));
        address.ifPresent(text -> changes.put("lab.address", text.strip()));
        if (changes.values().stream().anyMatch(text -> text.length() > LONGEST_TEXT)) {
            throw new RefusedException(
                    "the lab's name and its address each take up to " + LONGEST_TEXT + " characters");
        }
        settings.get().save(PID, changes);
    }

    public synchronized void setLogo(byte[] content) throws IOException {
        Image image =
                Image.of(content).orElseThrow(() -> new RefusedException("the logo must be a PNG, JPEG or SVG file"));
        Path file = settings.get().folder().resolve(image.fileName()).toAbsolutePath();
        WholeFile.write(file, out -> out.write(content));
        settings.get().save(PID, Map.of(LOGO, file.toString()));
    }

    public synchronized void removeLogo() throws IOException {
        settings.get().save(PID, Map.of(LOGO, ""));
        for (Image image : Image.values()) {
            Files.deleteIfExists(settings.get().folder().resolve(image.fileName()));
        }
    }

    /** A file that is gone, or is no image, is shown as no logo. */
    private static Optional<String> dataUrl(String file) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            byte[] content = in.readNBytes(LARGEST_LOGO);
            return Image.of(content)
                    .map(image -> "data:" + image.mediaType + ";base64,"
                            + Base64.getEncoder().encodeToString(content));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
