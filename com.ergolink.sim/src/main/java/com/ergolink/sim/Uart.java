package com.ergolink.sim;

import java.io.ByteArrayOutputStream;

/** A receiver for 8N1 that samples a signal at its own baud rate, whatever the sender's is. */
final class Uart {
    private static final int BITS = 10;

    private Uart() {}

    /**
     * What arrives of bytes that are sent back to back. The receiver waits for a falling edge, checks the start bit in
     * its middle, and samples eight bits. A byte with a framing error is passed on, as in a port's raw mode.
     */
    static byte[] hear(byte[] sent, int senderBaud, int receiverBaud) {
        if (senderBaud == receiverBaud) {
            return sent.clone();
        }
        ByteArrayOutputStream heard = new ByteArrayOutputStream();
        double bit = (double) senderBaud / receiverBaud;
        for (int edge = 0; edge < sent.length * BITS; edge++) {
            boolean falling = !high(sent, edge) && (edge == 0 || high(sent, edge - 1));
            if (falling && !high(sent, (int) (edge + bit / 2))) {
                int value = 0;
                for (int i = 0; i < 8; i++) {
                    value |= high(sent, (int) (edge + (i + 1.5) * bit)) ? 1 << i : 0;
                }
                heard.write(value);
                edge = (int) (edge + 9.5 * bit);
            }
        }
        return heard.toByteArray();
    }

    /** The line's level during one of the sender's bits. It idles high. */
    private static boolean high(byte[] sent, int position) {
        int inByte = position % BITS;
        if (position >= sent.length * BITS || inByte == BITS - 1) {
            return true;
        }
        return inByte > 0 && (sent[position / BITS] >> (inByte - 1) & 1) == 1;
    }
}
