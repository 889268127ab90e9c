package com.ergolink.symeo;

import com.ergolink.api.RefusedException;

/** How packets lie in a stream of bytes. It does no I/O, and holds less than two packets. */
interface Framing {
    /** Hears what a framing finds. */
    interface Sink {
        /**
         * Takes a packet that passed every check.
         *
         * @param sinceStart the bytes from its start byte to the one that was just accepted, both counted
         */
        void packet(RadarPacket packet, int sinceStart);

        void spoiled();
    }

    void accept(int next, Sink sink);

    /**
     * The bytes to send.
     *
     * @throws RefusedException if the packet does not fit
     */
    byte[] encode(RadarPacket packet);

    /** The bytes of the packet that is being received, as they came. */
    byte[] pending();
}
