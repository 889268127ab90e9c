package com.ergolink.wire.star;

import java.time.Instant;

/**
 * The reply to a {@link Request}, which may be a {@link Fault}.
 *
 * @param sent when the earliest try was sent that it may answer
 */
public record Answer(Frame frame, boolean checksummed, Instant sent) {}
