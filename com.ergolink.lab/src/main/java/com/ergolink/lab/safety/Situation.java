package com.ergolink.lab.safety;

import com.ergolink.lab.safety.Phase.Input;
import com.ergolink.lab.safety.Phase.SafetyState;
import java.util.Optional;

/** Where one link stands: its safety state, its controller, and what is known of its machine. Guarded by the interlock's lock. */
final class Situation {
    final Pacing pacing = new Pacing();
    final Silence silence = new Silence();
    Optional<Controller> controller = Optional.empty();
    Optional<BeltWatch> belt = Optional.empty();

    private final Runnable onChange;
    private SafetyState state;

    Situation(SafetyState state, Runnable onChange) {
        this.state = state;
        this.onChange = onChange;
    }

    SafetyState state() {
        return state;
    }

    /** The only way in which the state changes. */
    void apply(Input input) {
        SafetyState next = state.after(input);
        if (!next.equals(state)) {
            state = next;
            onChange.run();
        }
    }
}
