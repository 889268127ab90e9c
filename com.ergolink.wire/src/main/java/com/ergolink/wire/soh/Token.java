package com.ergolink.wire.soh;

/** What a {@link Decoder} finds on the line. */
public sealed interface Token permits Packet, Token.Signal {
    /** All that is no packet. */
    enum Signal implements Token {
        ACK,
        NAK,
        /** A packet that ended with a wrong checksum or without a header. Its sender waits for a NAK. */
        SPOILED
    }
}
