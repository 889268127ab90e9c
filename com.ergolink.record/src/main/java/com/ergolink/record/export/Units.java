package com.ergolink.record.export;

/** How the report shows values. */
enum Units {
    KILOMETRES("km/h", 3.6),
    MILES("mph", 1 / 0.44704);

    private final String speedUnit;
    private final double perMetrePerSecond;

    Units(String speedUnit, double perMetrePerSecond) {
        this.speedUnit = speedUnit;
        this.perMetrePerSecond = perMetrePerSecond;
    }

    String unit(Quantity quantity) {
        return quantity == Quantity.SPEED ? speedUnit : quantity.channel().unit();
    }

    double convert(Quantity quantity, double value) {
        return quantity == Quantity.SPEED ? value * perMetrePerSecond : value;
    }

    /** Without the unit. */
    String show(Quantity quantity, double value) {
        return Wording.fixed(convert(quantity, value), quantity.decimals());
    }
}
