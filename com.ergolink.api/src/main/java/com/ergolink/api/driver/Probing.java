package com.ergolink.api.driver;

import java.util.List;

/**
 * How a driver wants to be probed. The transport first listens on a port, and only then lets drivers ask.
 *
 * @param baudRates those of the protocol, the most usual first; always 8 data bits, no parity and 1 stop bit
 * @param listens whether the device talks unasked. The probe then reads what was heard, and may not send
 * @param order where two drivers could ask at the same baud rate, the lower goes first; the stock ones use 10 to 40
 */
public record Probing(List<Integer> baudRates, boolean listens, int order) {
    private static final int AFTER_STOCK_DRIVERS = 100;

    public Probing {
        baudRates = List.copyOf(baudRates);
        if (baudRates.isEmpty()) {
            throw new IllegalArgumentException("a driver needs at least one baud rate");
        }
    }

    public static Probing byAsking(Integer... baudRates) {
        return new Probing(List.of(baudRates), false, AFTER_STOCK_DRIVERS);
    }

    public static Probing byListening(Integer... baudRates) {
        return new Probing(List.of(baudRates), true, AFTER_STOCK_DRIVERS);
    }

    public Probing inOrder(int place) {
        return new Probing(baudRates, listens, place);
    }
}
