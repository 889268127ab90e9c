package com.ergolink.api.archive;

import java.util.List;

/**
 * The answer to a {@link Query}.
 *
 * @param total the number of matches on all pages together
 */
public record Page(List<Listing> recordings, int total) {
    public Page {
        recordings = List.copyOf(recordings);
    }
}
