package com.ergolink.daum;

import com.ergolink.api.Effect;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.Call;
import com.ergolink.wire.ergometer.Command;
import com.ergolink.wire.ergometer.Dialogue;
import com.ergolink.wire.ergometer.Field;
import com.ergolink.wire.ergometer.Form;
import com.ergolink.wire.ergometer.Forms;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** L70, a query that is asked with a letter. */
final class LimitsQuery {
    private static final String HEADER = "L70";
    private static final String PARAMETER = "kind (L pulse, S speed, W power, E grade, A acceleration)";
    private static final Field MIN = Field.decimal("min", "", 2);
    private static final Field MAX = Field.decimal("max", "", 2);
    private static final Form NUMBERS = Forms.record(MIN, MAX, Field.decimal("default", "", 2));

    static final Form REPLY = new Form() {
        @Override
        public Optional<Map<String, Object>> values(String data) {
            String[] parts = data.split(Packet.GS, 2);
            return parts.length < 2
                    ? Optional.empty()
                    : NUMBERS.values(parts[1]).map(numbers -> {
                        Map<String, Object> values = new LinkedHashMap<>(Map.of("kind", parts[0].strip()));
                        values.putAll(numbers);
                        return values;
                    });
        }

        @Override
        public int length() {
            return 36;
        }
    };

    static final Command COMMAND = new Command(Effect.QUERY, List.of(PARAMETER), call -> {
        String letter = call.argument().toUpperCase(Locale.ROOT);
        if (!letter.matches("[LSWEA]")) {
            throw new RefusedException(HEADER + " takes " + PARAMETER);
        }
        return Call.of(Effect.QUERY, call.sending(letter));
    });

    private LimitsQuery() {}

    static Optional<Range> powerRange(Dialogue dialogue) throws IOException {
        if (!dialogue.has(HEADER)) {
            return Optional.empty();
        }
        return dialogue.offer(Request.of(new Packet(HEADER, "W")).expecting(REPLY.length()))
                .filter(values ->
                        "W".equals(values.get("kind")) && 0 <= MIN.in(values) && MIN.in(values) < MAX.in(values))
                .map(values -> new Range(MIN.in(values), MAX.in(values)));
    }
}
