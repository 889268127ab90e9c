package com.ergolink.api.driver;

import com.ergolink.api.FlowControl;
import com.ergolink.api.SerialFormat;
import java.util.List;

/**
 * How a driver wants to be probed. The transport first listens on a port, and only then lets drivers ask.
 *
 * @param baudRates those of the protocol, the most usual first
 * @param listens whether the device talks unasked. The probe then reads what was heard, and may not send
 * @param order where two drivers could ask at the same baud rate, the lower goes first; the stock ones use 10 to 40
 * @param format that of the protocol, unless the user gives {@code format=}
 * @param flow that of the protocol, unless the user gives {@code flow=}
 */
public record Probing(List<Integer> baudRates, boolean listens, int order, SerialFormat format, FlowControl flow) {
    private static final int AFTER_STOCK_DRIVERS = 100;

    public Probing {
        baudRates = List.copyOf(baudRates);
        if (baudRates.isEmpty()) {
            throw new IllegalArgumentException("a driver needs at least one baud rate");
        }
    }

    /** With 8N1 and no flow control. */
    public Probing(List<Integer> baudRates, boolean listens, int order) {
        this(baudRates, listens, order, SerialFormat.DEFAULT, FlowControl.NONE);
    }

    public static Probing byAsking(Integer... baudRates) {
        return new Probing(List.of(baudRates), false, AFTER_STOCK_DRIVERS);
    }

    public static Probing byListening(Integer... baudRates) {
        return new Probing(List.of(baudRates), true, AFTER_STOCK_DRIVERS);
    }

    public Probing inOrder(int place) {
        return new Probing(baudRates, listens, place, format, flow);
    }

    /** With a format such as {@code 7E1}. */
    public Probing withFormat(String text) {
        return new Probing(baudRates, listens, order, SerialFormat.parse(text), flow);
    }

    public Probing withFlow(FlowControl control) {
        return new Probing(baudRates, listens, order, format, control);
    }
}
