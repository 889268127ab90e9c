package com.ergolink.coscom4;

import com.ergolink.api.Kind;
import java.util.Optional;
import java.util.stream.Stream;

/** The five kinds of machine, in the order of their numbers in GetDeviceInformation. */
enum Variant {
    TREADMILL(Kind.TREADMILL),
    LADDER(Kind.LADDER),
    CROSS_TRAINER(Kind.CROSSTRAINER),
    STEPPER(Kind.STEPPER),
    BIKE(Kind.BIKE);

    private final String kind;

    Variant(Kind kind) {
        this.kind = kind.name();
    }

    Kind kind() {
        return new Kind(kind);
    }

    static Optional<Variant> numbered(int number) {
        return number >= 0 && number < values().length ? Optional.of(values()[number]) : Optional.empty();
    }

    static Optional<Variant> named(String kind) {
        return Stream.of(values()).filter(variant -> variant.kind.equals(kind)).findFirst();
    }

    /** Whether a row of the feature matrix has it: T treadmill, B bike, L ladder, C cross trainer, S stepper. */
    boolean isIn(String row) {
        return row.indexOf(name().charAt(0)) >= 0;
    }
}
