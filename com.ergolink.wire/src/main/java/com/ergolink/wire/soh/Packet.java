package com.ergolink.wire.soh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.List;

/**
 * One packet, without its checksum.
 *
 * @param header a letter and two digits
 * @param data each byte as one character, since displays use the eighth bit
 */
public record Packet(String header, String data) implements Token {
    /** Stands between the texts of a data unit. */
    public static final String GS = "\u001D";

    static final int SOH = 0x01;
    static final int ETB = 0x17;
    static final int ACK = 0x06;
    static final int NAK = 0x15;

    private static final int OVERHEAD = 7;

    public static Packet query(String header) {
        return new Packet(header, "");
    }

    public byte[] encode() {
        String text = header + data;
        int sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum = (sum + text.charAt(i)) % 100;
        }
        return ((char) SOH + text + sum / 10 + sum % 10 + (char) ETB).getBytes(ISO_8859_1);
    }

    /** In bytes on the wire. */
    public int length() {
        return OVERHEAD + data.length();
    }

    /** The bytes of packets that are sent with nobody to read the replies, each of which is acknowledged unseen. */
    public static byte[] blind(List<Packet> packets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Packet packet : packets) {
            bytes.writeBytes(packet.encode());
            bytes.write(ACK);
        }
        return bytes.toByteArray();
    }

    @Override
    public String toString() {
        return (header + " " + data.replaceAll("\\p{Cc}", " ")).strip();
    }
}
