package com.ergolink.coscom2;

import com.ergolink.api.Effect;
import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.Call;
import com.ergolink.wire.Arguments;
import com.ergolink.wire.ergometer.Command;
import com.ergolink.wire.ergometer.Dialogue;
import com.ergolink.wire.soh.Packet;
import java.util.List;
import java.util.Locale;

/** The commands whose argument is no plain number. */
final class Texts {
    static final Command TIME = matching("time (hh:mm:ss)", "\\d\\d:[0-5]\\d:[0-5]\\d");
    static final Command MODE_LED =
            matching("LED (0 off, 5 manual, 4 profile, 3 cardio, 2 test; plus A to blink)", "[02-5C-F]");
    static final Command DAEMON = new Command(Effect.SETTING, List.of("period (s)", "headers…"), Texts::daemon);

    private static final int MOST_HEADERS = 8;

    private Texts() {}

    private static Command matching(String parameter, String form) {
        return new Command(Effect.SETTING, List.of(parameter), call -> {
            String text = call.argument().toUpperCase(Locale.ROOT);
            if (!text.matches(form)) {
                throw new RefusedException(call.function().name() + " takes " + parameter + ", not '" + text + "'");
            }
            return Call.of(Effect.SETTING, call.sending(text));
        });
    }

    private static Call daemon(Command.Invocation call) {
        List<String> arguments = call.arguments();
        int period = arguments.isEmpty() ? 1 : Arguments.integer("period (s)", arguments.get(0), 1, 3600);
        List<String> headers = arguments.size() < 2
                ? List.of("X00")
                : arguments.stream()
                        .skip(1)
                        .map(header -> header.toUpperCase(Locale.ROOT))
                        .toList();
        Dialogue dialogue = call.dialogue();
        if (headers.size() > MOST_HEADERS
                || !headers.stream()
                        .allMatch(header -> dialogue.has(header)
                                && dialogue.function(header).readable())) {
            throw new RefusedException(
                    "C00 takes a period and up to " + MOST_HEADERS + " headers that can be read, as in C00 1 X00");
        }
        return Call.of(Effect.SETTING, call.sending(period + Packet.GS + String.join(Packet.GS, headers)));
    }
}
