package com.ergolink.launcher;

import java.nio.file.Path;

/** Where the system keeps a user's own files for a program. */
final class UserFolders {
    private UserFolders() {}

    static Path settings() {
        return folder("XDG_CONFIG_HOME", "APPDATA", ".config");
    }

    static Path state() {
        return folder("XDG_STATE_HOME", "LOCALAPPDATA", ".local/state");
    }

    private static Path folder(String unixVariable, String windowsVariable, String inHome) {
        for (String variable : new String[] {unixVariable, windowsVariable}) {
            String chosen = System.getenv(variable);
            if (chosen != null && !chosen.isBlank()) {
                return Path.of(chosen, "ergolink");
            }
        }
        return Path.of(System.getProperty("user.home"), inHome, "ergolink");
    }
}
