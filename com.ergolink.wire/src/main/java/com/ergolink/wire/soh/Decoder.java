package com.ergolink.wire.soh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes in, tokens out, in bounded memory. A packet runs from the last SOH, so the one after a cut one is read. */
public final class Decoder {
    /** The longest packet that is read, as the documents advise. */
    public static final int CAPACITY = 256;

    private static final Pattern FORM = Pattern.compile("([A-Z]\\d\\d)(.*)\\d\\d", Pattern.DOTALL);

    private final Runnable onSpoiled;
    private final ByteArrayOutputStream open = new ByteArrayOutputStream();

    /** Takes what to run for each packet that is cut, endless or wrong. */
    public Decoder(Runnable onSpoiled) {
        this.onSpoiled = onSpoiled;
    }

    public Optional<Token> accept(int value) {
        boolean interrupts = value == Packet.SOH || value == Packet.ACK || value == Packet.NAK;
        if (open.size() > 0 && (interrupts || open.size() == CAPACITY)) {
            open.reset();
            onSpoiled.run();
        }
        if (value == Packet.ACK || value == Packet.NAK) {
            return Optional.of(value == Packet.ACK ? Token.Signal.ACK : Token.Signal.NAK);
        }
        if (value == Packet.SOH || open.size() > 0) {
            open.write(value);
        }
        return value == Packet.ETB && open.size() > 0 ? Optional.of(end()) : Optional.empty();
    }

    private Token end() {
        byte[] bytes = open.toByteArray();
        open.reset();
        Matcher parts = FORM.matcher(new String(bytes, 1, bytes.length - 2, ISO_8859_1));
        if (parts.matches()) {
            Packet packet = new Packet(parts.group(1), parts.group(2));
            if (Arrays.equals(packet.encode(), bytes)) {
                return packet;
            }
        }
        onSpoiled.run();
        return Token.Signal.SPOILED;
    }

    /** The bytes of a packet that has not ended. Another decoder goes on from here once it has accepted them. */
    public byte[] pending() {
        return open.toByteArray();
    }
}
