package com.ergolink.coscom4;

import static com.ergolink.api.Effect.CONTROLLED;
import static com.ergolink.api.Effect.MOVES;
import static com.ergolink.api.Effect.QUERY;
import static com.ergolink.api.Effect.SETTING;
import static com.ergolink.api.coscom4.ServiceParameter.acceleration;
import static com.ergolink.api.coscom4.ServiceParameter.decimal;
import static com.ergolink.api.coscom4.ServiceParameter.integer;
import static com.ergolink.api.coscom4.ServiceParameter.load;
import static com.ergolink.api.coscom4.ServiceParameter.text;

import com.ergolink.api.Effect;
import com.ergolink.api.Operation;
import com.ergolink.api.Target;
import com.ergolink.api.coscom4.ServiceAction;
import com.ergolink.api.coscom4.ServiceParameter;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import java.util.List;

/** The actions of the basic service, each with its row of the feature matrix, declared as a vendor's would be. */
enum BasicAction {
    GET_DEVICE_INFORMATION(
            "TBLCS",
            row(0, "GetDeviceInformation", QUERY, "What the machine is")
                    .giving(text("device_type"), integer("variant", ""), text("serial"), text("firmware"))),
    SET_EVENT_MASK(
            "TBLCS",
            row(1, "SetEventMask", SETTING, "Chooses the variables that send events; not under control")
                    .taking(text("mask"))),
    REQUEST_CONTROL(
            "TBLCS",
            row(2, "RequestControl", SETTING, "Shows the request for control; a grant is not used, and ends in a stop")
                    .taking(text("message"))),
    RESET_FAILSAFE("TBLCS", row(3, "ResetFailsafe", CONTROLLED, "Sends one more keep-alive")),
    SET_SPEED("T-L--", row(4, "SetSpeed", MOVES, "Sets the speed").taking(load(Target.SPEED), acceleration())),
    GET_SPEED_RANGE("T-L--", range(5, "GetSpeedRange", "speed", "m/s")),
    GET_ACCEL_DECEL_RANGE("T-L--", range(6, "GetAccelDecelRange", "acceleration", "m/s²")),
    HOLD_SPEED("T-L--", row(7, "HoldSpeed", MOVES, "Keeps the speed that has been reached")),
    SET_ELEVATION("T----", row(8, "SetElevation", MOVES, "Sets the grade").taking(load(Target.GRADE))),
    GET_ELEVATION_RANGE("T----", range(9, "GetElevationRange", "grade", "%")),
    HOLD_ELEVATION("T----", row(10, "HoldElevation", MOVES, "Keeps the grade that has been reached")),
    SET_POWER("-B-CS", row(11, "SetPower", MOVES, "Sets the power").taking(load(Target.POWER))),
    START("TBLCS", row(12, "Start", MOVES, "Begins external control with the targets as they are")),
    STOP("TBLCS", row(13, "Stop", CONTROLLED, "Stops the machine, and ends control")),
    SET_PERSON_DATA(
            "TBLCS",
            row(14, "SetPersonData", CONTROLLED, "Tells who is on the machine; sex is F or M")
                    .taking(person())),
    RESET_COUNTER_VALUES(
            "TBLCS", row(15, "ResetCounterValues", CONTROLLED, "Sets time, distance, energy and height to 0")),
    SET_TORQUE("-B-CS", row(16, "SetTorque", MOVES, "Sets the torque").taking(load(Target.TORQUE))),
    SET_CADENCE("-B-C-", row(17, "SetCadence", MOVES, "Sets the cadence").taking(load(Target.CADENCE))),
    SET_ELEVATION_WITH_SPEED(
            "T----",
            row(18, "SetElevationWithSpeed", MOVES, "Sets the grade; a rate of 0 is the machine's own")
                    .taking(load(Target.GRADE), decimal("rate", "%/s").within(0, 100))),
    BEEP(
            "TBLCS",
            row(19, "Beep", CONTROLLED, "Sounds the beeper")
                    .taking(integer("duration", "1/100 s").within(0, 255))),
    GET_PERSON_DATA(
            "TBLCS", row(20, "GetPersonData", QUERY, "Who is on the machine").giving(person()));

    final String matrix;
    final ServiceAction declared;
    final Head head;

    BasicAction(String matrix, ServiceAction declared) {
        this.matrix = matrix;
        this.declared = declared;
        this.head = Head.of(Head.ACTION, declared.index(), 0);
    }

    static BasicAction setting(Target target) {
        return switch (target) {
            case SPEED -> SET_SPEED;
            case GRADE -> SET_ELEVATION;
            case POWER -> SET_POWER;
            case CADENCE -> SET_CADENCE;
            case TORQUE -> SET_TORQUE;
        };
    }

    Frame with(String... inputs) {
        return Frame.request(head, inputs);
    }

    Operation operation() {
        return new Operation(
                declared.name(),
                List.of("A" + declared.index()),
                declared.description(),
                Parameters.labels(declared),
                this == STOP ? Effect.STOPS : declared.effect());
    }

    private static ServiceAction row(int index, String name, Effect effect, String description) {
        return ServiceAction.of(index, name, effect, description).asIdempotent();
    }

    private static ServiceAction range(int index, String name, String quantity, String unit) {
        return row(index, name, QUERY, "The least and the greatest " + quantity + ", in " + unit)
                .giving(decimal("min", unit), decimal("max", unit));
    }

    private static ServiceParameter[] person() {
        return new ServiceParameter[] {
            text("sex"),
            integer("age", "years").within(1, 150),
            integer("height", "cm").within(1, 300),
            decimal("weight", "kg").within(1, 300)
        };
    }
}
