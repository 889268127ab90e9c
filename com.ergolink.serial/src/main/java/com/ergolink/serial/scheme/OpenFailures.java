package com.ergolink.serial.scheme;

import com.ergolink.api.scheme.PortBusyException;
import java.io.IOException;

/** Why a serial port did not open, each with its cure. */
final class OpenFailures {
    private OpenFailures() {}

    /** From an errno, or from a Windows system error code. */
    static IOException of(int code, boolean windows) {
        if (windows) {
            return switch (code) {
                case 2, 3 -> missing();
                case 5, 32 -> busy();
                default -> other(code);
            };
        }
        return switch (code) {
            case 2, 6, 19 -> missing();
            case 11, 16, 35 -> busy();
            case 1, 13 ->
                new IOException("no permission to open it; join its group, usually with"
                        + " 'sudo usermod -aG dialout $USER', and log in again");
            case 5, 21, 25 -> noSerialPort();
            default -> other(code);
        };
    }

    static IOException missing() {
        return new IOException("no such port; check the name and the cable ('ergolink scan' lists the ports)");
    }

    static IOException noSerialPort() {
        return new IOException("not a serial port; name one such as /dev/ttyUSB0, or a trace as replay://FILE");
    }

    private static IOException busy() {
        return new PortBusyException("busy: another program has it open; end that program, or use another port");
    }

    private static IOException other(int code) {
        return new IOException("cannot be opened (system error " + code + "); unplug the adapter and put it back");
    }
}
