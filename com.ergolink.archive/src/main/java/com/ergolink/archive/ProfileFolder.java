package com.ergolink.archive;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Subject;
import com.ergolink.api.archive.Profile;
import com.ergolink.common.file.Faults;
import com.ergolink.common.file.WholeFile;
import com.ergolink.common.json.JsonCodec;
import com.ergolink.common.text.PlainText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.stream.Collectors;

/** An archive's saved profiles, one JSON file each. A file is named by a hash, so that no id can choose a path. */
final class ProfileFolder {
    static final String NAME = "_subjects";

    private static final int LARGEST_FILE = 64 << 10;

    /**
     * A profile with its name as searches and sorting need it.
     *
     * @param text its id and name
     * @param sortKey its name, or else its id
     */
    record Indexed(Profile profile, String text, String sortKey) {
        static Indexed of(Profile profile) {
            return new Indexed(
                    profile,
                    SearchWords.searchable(profile.id() + " " + profile.name().orElse("")),
                    SearchWords.unaccented(profile.name().orElse(profile.id())));
        }
    }

    private final Path folder;
    private final FileIndex<Indexed> index;

    ProfileFolder(Path archive) {
        folder = archive.resolve(NAME);
        index = new FileIndex<>(folder, file -> file, this::indexed, indexed -> true);
    }

    /** By id, less those whose files are damaged. */
    Map<String, Indexed> all() throws IOException {
        return index.values().stream()
                .collect(Collectors.toMap(indexed -> indexed.profile().id(), indexed -> indexed));
    }

    private Optional<Indexed> indexed(Path file) {
        try {
            return Optional.of(Indexed.of(parse(file)));
        } catch (IOException | RefusedException noProfile) {
            // Whoever asks for this subject is told.
            return Optional.empty();
        }
    }

    boolean has(String id) {
        return Files.exists(file(id));
    }

    Optional<Profile> read(String id) throws IOException {
        return has(id) ? Optional.of(parse(file(id))) : Optional.empty();
    }

    private Profile parse(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST_FILE);
        } catch (IOException fault) {
            throw Faults.cannotRead(file, fault);
        }
        try {
            String text = PlainText.decode(bytes, note -> {}).orElse("");
            if (!(JsonCodec.FILES.read(text) instanceof Map<?, ?> json
                    && json.get("id") instanceof String id
                    && file.equals(file(id)))) {
                throw new RefusedException("it does not hold the subject's id");
            }
            return new Profile(
                    id,
                    text(json, "name"),
                    text(json, "date_of_birth").map(LocalDate::parse),
                    text(json, "sex").map(sex -> Subject.Sex.valueOf(sex.toUpperCase(Locale.ROOT))),
                    number(json, "height"),
                    number(json, "weight"));
        } catch (IOException | IllegalArgumentException | DateTimeParseException | RefusedException fault) {
            throw new RefusedException(file + " is damaged: restore it, or save the subject again", fault);
        }
    }

    private static Optional<String> text(Map<?, ?> json, String member) {
        return Optional.ofNullable(json.get(member)).map(Object::toString);
    }

    private static OptionalDouble number(Map<?, ?> json, String member) {
        return text(json, member).stream().mapToDouble(Double::parseDouble).findAny();
    }

    void write(Profile profile) throws IOException {
        Path file = file(profile.id());
        byte[] bytes = bytes(profile);
        try {
            Files.createDirectories(folder);
            WholeFile.write(file, out -> out.write(bytes));
        } catch (IOException fault) {
            throw Faults.cannotWrite(file, fault);
        }
        index.forget(file);
    }

    /** Deletes a profile, and the drafts that killed saves have left, since they may be this subject's. */
    boolean delete(String id) throws IOException {
        try {
            WholeFile.deleteDrafts(folder);
            return Files.deleteIfExists(file(id));
        } catch (IOException fault) {
            throw Faults.cannot("delete", file(id), fault);
        }
    }

    private Path file(String id) {
        return folder.resolve(fileName(id));
    }

    static String fileName(String id) {
        return UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8)) + ".json";
    }

    static byte[] bytes(Profile profile) throws IOException {
        return JsonCodec.FILES.document(profile.toJson()).getBytes(StandardCharsets.UTF_8);
    }
}
