package com.ergolink.api.driver;

import java.io.IOException;

/** The device gave no valid answer, in all the tries that were made. The port itself is sound. */
public final class NoAnswerException extends IOException {
    private static final long serialVersionUID = 1L;

    public NoAnswerException(String message) {
        super(message);
    }
}
