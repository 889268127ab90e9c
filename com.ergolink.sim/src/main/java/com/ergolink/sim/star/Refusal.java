package com.ergolink.sim.star;

/** An error that a device answers a request with. */
final class Refusal extends RuntimeException {
    static final int BAD_PARAMETER = 123;
    static final int NOT_ALLOWED = 133;
    static final int BAD_CHECKSUM = 950;
    static final int NOT_SUPPORTED = 999;

    private static final long serialVersionUID = 1L;

    final int code;

    Refusal(int code, String text) {
        super(text, null, false, false);
        this.code = code;
    }

    static Refusal notSupported() {
        return new Refusal(NOT_SUPPORTED, "Function not supported");
    }

    String elements() {
        return "*F0:" + code + "*F1:" + getMessage();
    }
}
