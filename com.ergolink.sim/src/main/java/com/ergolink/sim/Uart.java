package com.ergolink.sim;

import com.ergolink.api.SerialFormat;
import java.io.ByteArrayOutputStream;

/** One end of a serial line. It samples a signal at its own baud rate and format, whatever the sender's are. */
record Uart(int baud, SerialFormat format) {
    /**
     * What arrives of bytes that are sent back to back. It waits for a falling edge, checks the start bit in its middle,
     * and samples the data bits. A byte with a framing or parity error is passed on, as in a port's raw mode.
     */
    byte[] hear(byte[] sent, Uart sender) {
        if (equals(sender) && format.dataBits() == Byte.SIZE) {
            return sent.clone();
        }
        ByteArrayOutputStream heard = new ByteArrayOutputStream();
        double bit = (double) sender.baud / baud;
        double firstStopBit = format.bitsPerByte() - format.stopBits() + 0.5;
        for (int edge = 0; edge < sent.length * sender.format.bitsPerByte(); edge++) {
            boolean falling = !sender.high(sent, edge) && (edge == 0 || sender.high(sent, edge - 1));
            if (falling && !sender.high(sent, (int) (edge + bit / 2))) {
                int value = 0;
                for (int i = 0; i < format.dataBits(); i++) {
                    value |= sender.high(sent, (int) (edge + (i + 1.5) * bit)) ? 1 << i : 0;
                }
                heard.write(value);
                edge = (int) (edge + firstStopBit * bit);
            }
        }
        return heard.toByteArray();
    }

    /** The line's level during one of the bits that this end sends. It idles high. */
    private boolean high(byte[] sent, int position) {
        int bits = format.bitsPerByte();
        int inByte = position % bits;
        if (position >= sent.length * bits || inByte >= bits - format.stopBits()) {
            return true;
        }
        int data = sent[position / bits] & ((1 << format.dataBits()) - 1);
        if (inByte <= format.dataBits()) {
            return inByte > 0 && (data >> (inByte - 1) & 1) == 1;
        }
        return switch (format.parity()) {
            case EVEN -> Integer.bitCount(data) % 2 == 1;
            case ODD -> Integer.bitCount(data) % 2 == 0;
            case SPACE -> false;
            case MARK, NONE -> true;
        };
    }
}
