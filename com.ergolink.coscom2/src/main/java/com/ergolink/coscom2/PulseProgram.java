package com.ergolink.coscom2;

import com.ergolink.api.Effect;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.wire.ergometer.Belt;
import com.ergolink.wire.ergometer.Command;
import com.ergolink.wire.ergometer.Commands;
import com.ergolink.wire.ergometer.Field;
import com.ergolink.wire.ergometer.Form;
import java.util.LinkedHashMap;
import java.util.Map;

/** The machine's own heart-rate control, P11. It raises the load by itself, as far as P13 and P14 let it. */
final class PulseProgram {
    static final Field STATE = Field.code("running", "stop", "start");

    static final Command COMMAND = Commands.taking(Effect.MOVES, STATE, (call, value) -> {
        if (value == 0) {
            return Call.of(Effect.SETTING, call.sending("0"));
        }
        Belt belt = call.belt();
        double fastest = call.dialogue()
                .latest("P13")
                .orElseThrow(() -> new RefusedException("heart-rate control has no known bound: set P13 first"));
        Load most = Load.of(Target.SPEED, fastest)
                .with(Target.GRADE, call.dialogue().latest("P14").orElse(0));
        return Call.moving(most, belt::startPulseProgram);
    });

    private PulseProgram() {}

    /** Marks the replies that the vendor knows to be wrong. */
    static Form reply(Coscom2Model model, Field field) {
        return !model.hasFaultyPulseProgram()
                ? field
                : data -> field.values(data).map(values -> {
                    Map<String, Object> marked = new LinkedHashMap<>(values);
                    marked.put("meaning", "unknown: versions 2.01 to 2.03 give wrong values here");
                    return marked;
                });
    }
}
