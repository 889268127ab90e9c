package com.ergolink.sim;

/** The real port behind which a simulator sits. One thread reads, and another writes. */
interface Jack {
    /** As a lab names it. */
    String port();

    /** Waits for bytes, also through times without a peer. Gives their number, or -1 once it is closed. */
    int read(byte[] buffer);

    /** Never blocks. What nobody takes is lost, as on a cable. */
    void write(byte[] bytes);

    /** The rate that the peer has set, or {@link SimulatedLine#NETWORK}. */
    default int baud() {
        return SimulatedLine.NETWORK;
    }

    /** Ends the reading, and soon after that the port. */
    void close();
}
