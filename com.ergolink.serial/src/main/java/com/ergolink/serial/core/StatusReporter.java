package com.ergolink.serial.core;

import com.ergolink.api.PortStatus;
import com.ergolink.api.port.PortUser;
import java.util.concurrent.CompletableFuture;

/** Tells a port's user what is on it, once for each change. */
final class StatusReporter {
    private final String address;
    private final PortUser user;
    private final CompletableFuture<PortStatus> first = new CompletableFuture<>();
    private Object told = "";

    StatusReporter(String address, PortUser user) {
        this.address = address;
        this.user = user;
    }

    void found(PortStatus.Found found) {
        if (!found.equals(told)) {
            tell(found, PortStatus.of(address, found));
        }
    }

    void vacant(String reason) {
        vacant(reason, reason);
    }

    /** For a reason whose wording varies while its gist stays. */
    void vacant(String gist, String reason) {
        if (!gist.equals(told)) {
            tell(gist, PortStatus.vacant(address, reason));
        }
    }

    private void tell(Object gist, PortStatus status) {
        told = gist;
        user.changed(status);
        first.complete(status);
    }

    CompletableFuture<PortStatus> first() {
        return first;
    }

    void closed() {
        first.complete(PortStatus.vacant(address, PortLoop.CLOSED));
    }
}
