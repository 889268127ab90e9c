package com.ergolink.serial;

import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.PortScheme;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ports behind one address: one, or the matches of a glob as they come and go. */
final class PortGroup implements OpenPort {
    private final PortSpec port;
    private final Schemes schemes;
    private final PortUser user;
    private final Function<Endpoint, PortThread> starter;
    private final Consumer<PortGroup> onClosed;
    private final Map<String, PortThread> members = new LinkedHashMap<>();
    private final Map<String, PortScheme> owners = new HashMap<>();
    private final Set<String> leaving = new HashSet<>();
    private final CompletableFuture<List<PortStatus>> settled = new CompletableFuture<>();
    /** Null while the address has no scheme. */
    private Schemes.@Nullable Resolved resolved;

    private boolean saidEmpty;
    private boolean begun;
    private boolean closed;

    PortGroup(
            PortSpec port,
            Schemes schemes,
            PortUser user,
            Function<Endpoint, PortThread> starter,
            Consumer<PortGroup> onClosed) {
        this.port = port;
        this.schemes = schemes;
        this.user = user;
        this.starter = starter;
        this.onClosed = onClosed;
    }

    void begin(Schemes.Resolved first) {
        List<CompletableFuture<PortStatus>> attempts;
        synchronized (this) {
            begun = true;
            follow(first);
            attempts = members.values().stream()
                    .map(member -> member.loop().settled())
                    .toList();
        }
        CompletableFuture.allOf(attempts.toArray(CompletableFuture<?>[]::new))
                .thenRun(() -> settled.complete(
                        attempts.isEmpty()
                                ? List.of(noMatch())
                                : attempts.stream().map(CompletableFuture::join).toList()));
    }

    /** Looks for matches that have come or gone, and for a scheme that has come back. */
    void refresh() {
        synchronized (this) {
            if (!begun || (resolved != null && !resolved.changes())) {
                return;
            }
        }
        try {
            Schemes.Resolved now = schemes.resolve(port);
            synchronized (this) {
                follow(now);
            }
        } catch (RefusedException ignored) {
            // The user has been told that its scheme is gone.
        }
    }

    /** Begins to close the ports of a scheme that is leaving. */
    synchronized List<PortThread> release(PortScheme scheme) {
        List<PortThread> ending = members.entrySet().stream()
                .filter(member -> scheme.equals(owners.get(member.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        String reason = "the bundle that offers " + Schemes.nameOf(port) + ":// was removed";
        for (PortThread member : ending) {
            member.loop().close(StopCause.DRIVER_LOST, reason);
            member.over().thenRun(() -> forget(member, reason));
        }
        if (resolved != null && resolved.scheme().equals(scheme)) {
            resolved = null;
        }
        return ending;
    }

    private synchronized void forget(PortThread member, String reason) {
        if (!closed && members.remove(member.address(), member)) {
            owners.remove(member.address());
            leaving.remove(member.address());
            resolved = null;
            user.changed(PortStatus.vacant(member.address(), reason));
        }
    }

    private void follow(Schemes.Resolved now) {
        if (closed || !schemes.has(now.scheme())) {
            return;
        }
        resolved = now;
        List<Endpoint> present = now.endpoints();
        Set<String> addresses =
                present.stream().map(endpoint -> endpoint.port().address()).collect(Collectors.toSet());
        for (Map.Entry<String, PortThread> member : List.copyOf(members.entrySet())) {
            retireIfGone(member.getKey(), member.getValue(), addresses);
        }
        if (saidEmpty && !present.isEmpty()) {
            saidEmpty = false;
            user.vanished(port.address());
        }
        for (Endpoint endpoint : present) {
            members.computeIfAbsent(endpoint.port().address(), address -> {
                owners.put(address, now.scheme());
                return starter.apply(endpoint);
            });
        }
        if (!saidEmpty && members.isEmpty()) {
            saidEmpty = true;
            user.changed(noMatch());
        }
    }

    /** A line that still works is kept, even if the link that led to it has gone. */
    private void retireIfGone(String address, PortThread member, Set<String> present) {
        if (!present.contains(address) && !member.loop().isConnected() && leaving.add(address)) {
            member.loop().close();
        }
        if (member.over().isDone() && leaving.remove(address)) {
            members.remove(address);
            owners.remove(address);
            user.vanished(address);
        }
    }

    private PortStatus noMatch() {
        return PortStatus.vacant(port.address(), "no port matches; check the pattern, and plug the adapter in");
    }

    @Override
    public CompletableFuture<List<PortStatus>> settled() {
        return settled.copy();
    }

    /** Begins to close, so that many machines stop at once. */
    synchronized List<PortThread> windDown() {
        closed = true;
        members.values().forEach(member -> member.loop().close());
        return List.copyOf(members.values());
    }

    @Override
    public void close() {
        windDown().forEach(PortThread::awaitEnd);
        onClosed.accept(this);
    }
}
