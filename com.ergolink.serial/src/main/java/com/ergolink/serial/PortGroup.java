package com.ergolink.serial;

import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.port.PortUser;
import com.ergolink.serial.Addresses.Place;
import com.ergolink.serial.Addresses.Places;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The ports behind one address: one, or the matches of a glob as they come and go. */
final class PortGroup implements OpenPort {
    private final PortSpec port;
    private final Places places;
    private final PortUser user;
    private final Function<Place, PortThread> starter;
    private final Consumer<PortGroup> onClosed;
    private final Map<String, PortThread> members = new LinkedHashMap<>();
    private final Set<String> leaving = new HashSet<>();
    private final CompletableFuture<List<PortStatus>> settled = new CompletableFuture<>();
    private boolean saidEmpty;
    private boolean begun;
    private boolean closed;

    PortGroup(
            PortSpec port,
            Places places,
            PortUser user,
            Function<Place, PortThread> starter,
            Consumer<PortGroup> onClosed) {
        this.port = port;
        this.places = places;
        this.user = user;
        this.starter = starter;
        this.onClosed = onClosed;
    }

    void begin() {
        List<CompletableFuture<PortStatus>> attempts;
        synchronized (this) {
            begun = true;
            follow(places.present().get());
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

    /** Looks for matches that have come or gone. */
    void refresh() {
        if (places.changes()) {
            List<Place> present = places.present().get();
            synchronized (this) {
                if (begun) {
                    follow(present);
                }
            }
        }
    }

    private void follow(List<Place> present) {
        if (closed) {
            return;
        }
        Set<String> addresses =
                present.stream().map(place -> place.port().address()).collect(Collectors.toSet());
        for (Map.Entry<String, PortThread> member : List.copyOf(members.entrySet())) {
            retireIfGone(member.getKey(), member.getValue(), addresses);
        }
        if (saidEmpty && !present.isEmpty()) {
            saidEmpty = false;
            user.vanished(port.address());
        }
        for (Place place : present) {
            members.computeIfAbsent(place.port().address(), address -> starter.apply(place));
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
