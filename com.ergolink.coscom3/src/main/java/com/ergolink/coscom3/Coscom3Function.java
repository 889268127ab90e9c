package com.ergolink.coscom3;

import com.ergolink.api.Effect;
import com.ergolink.api.Operation;
import java.util.List;
import java.util.stream.Stream;

/** The operations: all that the notes publish, and the elevation where the lab has named its action. */
enum Coscom3Function {
    DESCRIPTION("Description", "D1", Effect.QUERY, "The device's description, as text, and the URNs in it"),
    HEART_RATE("HeartRate", "Q4s2", Effect.QUERY, "The pulse"),
    DRIVE_STATUS("DriveStatus", "Q3s4", Effect.QUERY, "0 stopped, 1 constant, 2 accelerating, 3 decelerating"),
    VARIABLE("Variable", "Q", Effect.QUERY, "Any variable, as text", "service", "index"),
    SUBSCRIBE("Subscribe", "S1", Effect.SETTING, "Switches a service's events on", "service"),
    UNSUBSCRIBE(
            "Unsubscribe", "S0", Effect.SETTING, "Switches them off. Not those of service 4 under control", "service"),
    SET_PROTOCOL_PARAMS(
            "SetProtocolParams",
            "A0s0",
            Effect.SETTING,
            "Sets the form of messages. Not under control",
            "checksum (0, 1)",
            "CR LF (0, 1)",
            "names in descriptions (0, 1)"),
    FAILSAFE(
            "Failsafe",
            "A5s0",
            Effect.SETTING,
            "Sets the failsafe, and gives its old value. Not under control",
            "timeout (0.1 s)"),
    BEEP("Beep", "A4s1", Effect.SETTING, "Sounds the buzzer", "duration (0.01 s)"),
    SET_DRIVE_SPEED(
            "SetDriveSpeed",
            "A2s4",
            Effect.MOVES,
            "Sets the speed, with an acceleration by index or, with index 0, exactly",
            "speed (m/s)",
            "index (0 to 7)",
            "acceleration (m/s²)"),
    SET_ELEVATION(
            "SetElevation",
            "Elevation",
            Effect.MOVES,
            "Sets the grade, where the settings name the action",
            "grade (%)");

    final Operation operation;

    Coscom3Function(String name, String alias, Effect effect, String description, String... parameters) {
        operation = new Operation(name, List.of(alias), description, List.of(parameters), effect);
    }

    static Coscom3Function of(Operation operation) {
        return Stream.of(values())
                .filter(each -> each.operation.equals(operation))
                .findFirst()
                .orElseThrow();
    }
}
