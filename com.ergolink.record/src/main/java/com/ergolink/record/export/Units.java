package com.ergolink.record.export;

import com.ergolink.common.text.SpeedUnit;

/** How the report shows values. */
enum Units {
    KILOMETRES(SpeedUnit.KM_PER_HOUR),
    MILES(SpeedUnit.MILES_PER_HOUR);

    private final SpeedUnit speed;

    Units(SpeedUnit speed) {
        this.speed = speed;
    }

    String unit(Quantity quantity) {
        return quantity == Quantity.SPEED ? speed.symbol() : quantity.channel().unit();
    }

    double convert(Quantity quantity, double value) {
        return quantity == Quantity.SPEED ? speed.fromMetresPerSecond(value) : value;
    }

    /** Without the unit. */
    String show(Quantity quantity, double value) {
        return Wording.fixed(convert(quantity, value), quantity.decimals());
    }
}
