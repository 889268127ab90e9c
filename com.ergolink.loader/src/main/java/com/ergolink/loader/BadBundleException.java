package com.ergolink.loader;

/** A jar cannot be used. The message says why, in words that follow its name. */
final class BadBundleException extends Exception {
    private static final long serialVersionUID = 1L;

    BadBundleException(String reason) {
        super(reason);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
