package com.ergolink.record.write;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes the devices' files, under names that stay apart and valid when the folder is copied to any system. */
final class FileNames {
    private static final Pattern UNSAFE = Pattern.compile("^[^\\p{L}\\p{N}]|[^\\p{L}\\p{N}_.-]");
    private static final Pattern RESERVED_ON_WINDOWS =
            Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)[0-9¹²³])(\\..*)?");
    private static final int LONGEST = 64;

    private final Path folder;
    private final Set<String> taken = new HashSet<>();

    FileNames(Path folder) {
        this.folder = folder;
    }

    /** Makes an empty file: {@code ID.csv} wherever that will do. */
    Path create(String id) throws IOException {
        String stem = stem(id);
        for (int number = 1; ; number++) {
            String name = stem + (number == 1 ? "" : "~" + number) + ".csv";
            if (taken.add(Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT))) {
                try {
                    return Files.createFile(folder.resolve(name));
                } catch (FileAlreadyExistsException theUsersOwn) {
                    // It stays as it is, and the next number is tried.
                }
            }
        }
    }

    private String stem(String id) {
        String stem =
                UNSAFE.matcher(id.substring(0, Math.min(id.length(), LONGEST))).replaceAll("_");
        if (stem.isEmpty() || RESERVED_ON_WINDOWS.matcher(stem).matches()) {
            stem = "_" + stem;
        }
        try {
            return folder.getFileSystem().getPath(stem).toString();
        } catch (InvalidPathException beyondThisLocale) {
            return stem.replaceAll("\\P{ASCII}", "_");
        }
    }
}
