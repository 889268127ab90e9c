package com.ergolink.cli;

import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.Subscriber;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** What the command line puts into the log: the devices and their states, and nothing of a test. */
final class Logbook implements Subscriber {
    private static final Set<String> EVENTS =
            Set.of(Event.ATTACHED, Event.DETACHED, Event.SWAPPED, Event.STATE, Event.ERROR);
    private static final List<String> DETAILS =
            List.of("kind", "driver", "version", "firmware", "baud", "state", "cause", "confirmed");

    static void began(String version, String command) {
        log().log(
                        Level.INFO,
                        String.join(
                                " ",
                                "Ergolink",
                                version,
                                command + ", Java",
                                System.getProperty("java.version") + ",",
                                System.getProperty("os.name"),
                                System.getProperty("os.version"),
                                System.getProperty("os.arch")));
    }

    static void failed(Throwable failure) {
        log().log(Level.INFO, "the command failed", failure);
    }

    @Override
    public void accept(Message message) {
        if (message instanceof Event event && EVENTS.contains(event.type())) {
            StringJoiner line = new StringJoiner(", ").add(event.device().orElse("a port") + " " + event.type());
            DETAILS.stream()
                    .filter(detail -> !event.text(detail).isEmpty())
                    .forEach(detail -> line.add(detail + " " + event.text(detail)));
            log().log(Level.INFO, line.toString());
        }
    }

    private static System.Logger log() {
        return System.getLogger("com.ergolink.cli");
    }
}
