package com.ergolink.wire.ergometer;

import com.ergolink.api.Effect;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.wire.Arguments;
import com.ergolink.wire.ergometer.Command.Invocation;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/** The commands that both protocols have, each with what it declares to the safety rules. */
public final class Commands {
    private Commands() {}

    public static Command setting(Field field) {
        return taking(
                Effect.SETTING, field, (call, value) -> Call.of(Effect.SETTING, call.sending(field.write(value))));
    }

    /** A setting that bounds what the machine may do by itself, and so is held to the lab's limit. */
    public static Command bound(Target target, Field field) {
        return taking(
                Effect.SETTING,
                field,
                (call, value) -> new Call(
                        Effect.SETTING,
                        Load.of(target, value * field.scale()),
                        OptionalDouble.empty(),
                        false,
                        call.sending(field.write(value))));
    }

    static Command load(Target target, Field field) {
        return taking(Effect.MOVES, field, (call, value) -> {
            Drive drive = call.machine();
            double load = value * field.scale();
            return Call.moving(
                    Load.of(target, load),
                    () -> field.values(field.write(drive.set(target, load) / field.scale()))
                            .orElseThrow());
        });
    }

    /** Moves something for which the lab has no limit. */
    public static Command movement(Field field) {
        return taking(Effect.MOVES, field, (call, value) -> {
            Drive drive = call.machine();
            return Call.moving(
                    Load.NONE, () -> drive.sendGuarded(call.function().header(), field.write(value)));
        });
    }

    /** One without arguments that moves nothing. It is never sent twice. */
    public static Command trigger() {
        return new Command(Effect.SETTING, List.of(), call -> {
            Arguments.requireAll(call.function().operation(), call.arguments());
            return Call.of(
                    Effect.SETTING,
                    () -> call.dialogue()
                            .exchange(Request.of(Packet.query(call.function().header()))
                                    .once()));
        });
    }

    /** One that is listed, and never sent. */
    public static Command refused(String reason) {
        return new Command(Effect.SETTING, List.of(), call -> {
            throw new RefusedException(call.function().header() + " is never sent: " + reason);
        });
    }

    public static Function failsafe() {
        Field tenths = Field.whole("timeout", "0.1 s").within(0, 250);
        Command command = taking(
                Effect.SETTING,
                tenths,
                (call, value) -> Call.of(Effect.SETTING, call.sending(tenths.write(value)))
                        .touchingFailsafe());
        return Function.value(
                "F00", "Failsafe", tenths, command, "The silence after which it stops; 0 is off. Not under control");
    }

    public static Function ramp() {
        Field index = Field.code("index", "none", "131 s", "66 s", "33 s", "16 s", "8 s", "5 s", "3 s");
        Command command = taking(Effect.SETTING, index, (call, value) -> {
            Belt belt = call.belt();
            int choice = value.intValue();
            return Call.of(Effect.SETTING, () -> belt.chooseRamp(choice))
                    .withAcceleration(belt.ramps().acceleration(choice));
        });
        return Function.value(
                "A00", "Acceleration", index, command, "The time from standstill to top speed, within the lab's limit");
    }

    public static Function increment() {
        Field increment = Field.whole("increment", "").within(1, Ramps.FULL_SPEED);
        Command command = taking(
                Effect.SETTING,
                increment,
                (call, value) -> Call.of(Effect.SETTING, call.sending(increment.write(value)))
                        .withAcceleration(call.belt().ramps().accelerationByIncrement(value)));
        return Function.value(
                "A01",
                "AccelerationIncrement",
                increment,
                command,
                "For the change under way: 65535ths of the top speed every 10 ms, within the lab's limit");
    }

    public static Function loadControl() {
        Field state = Field.code("load_control", "off", "on");
        Command command = taking(
                Effect.MOVES,
                state,
                (call, value) -> value != 0 && call.machine() instanceof Brake brake
                        ? Call.moving(Load.NONE, brake::engageAsItIs)
                        : Call.stopping());
        return Function.value(
                "S20", "LoadControl", state, command, "Whether the brake holds the program power; 0 stops");
    }

    /** Takes one number. */
    public static Command taking(Effect effect, Field field, BiFunction<Invocation, Double, Call> call) {
        return new Command(
                effect,
                List.of(field.parameter()),
                invocation -> call.apply(invocation, field.argument(invocation.argument())));
    }
}
