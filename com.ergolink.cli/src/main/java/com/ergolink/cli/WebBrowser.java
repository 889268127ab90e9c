package com.ergolink.cli;

import com.ergolink.cli.terminal.Screen;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** The user's web browser. {@code java.awt.Desktop} would load a whole toolkit into the process that drives a belt. */
final class WebBrowser {
    private WebBrowser() {}

    /** Does not wait for it. */
    static void open(URI link, Screen screen) {
        String failed = "No browser could be started: copy the link above into one.";
        List<String> command = new ArrayList<>(opener());
        command.add(link.toString());
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            process.onExit().thenAccept(ended -> {
                if (ended.exitValue() != 0) {
                    screen.warn(failed);
                }
            });
        } catch (IOException e) {
            screen.warn(failed);
        }
    }

    private static List<String> opener() {
        String chosen = System.getenv("BROWSER");
        String system = System.getProperty("os.name", "");
        if (chosen != null && !chosen.isBlank()) {
            return List.of(chosen);
        }
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        // In a session of its own, the browser outlives a Ctrl-C that is meant for us.
        return system.startsWith("Mac") ? List.of("open") : List.of("setsid", "--wait", "xdg-open");
    }
}
