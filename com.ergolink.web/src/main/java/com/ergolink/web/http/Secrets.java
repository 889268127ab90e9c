package com.ergolink.web.http;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Texts that cannot be guessed. */
public final class Secrets {
    private Secrets() {}

    /** 128 random bits, as hexadecimal digits. */
    public static String next() {
        byte[] bits = new byte[16];
        new SecureRandom().nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }
}
