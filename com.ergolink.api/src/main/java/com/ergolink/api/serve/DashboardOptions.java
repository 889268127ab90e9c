package com.ergolink.api.serve;

import com.ergolink.api.PortSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Where and how the {@link Dashboard} is served. Immutable: each {@code with…} gives a changed copy. */
public final class DashboardOptions {
    /**
     * The server's identity, as PEM files.
     *
     * @param certificate the server's certificate, followed by its chain
     * @param key its private key, without a password
     */
    public record Tls(Path certificate, Path key) {}

    private final String address;
    private final Path recordings;
    private Optional<String> token = Optional.empty();
    private Optional<Tls> tls = Optional.empty();
    private boolean allowNoTls;
    private List<String> hostNames = List.of();
    private List<PortSpec> ports = List.of();

    private DashboardOptions(String address, Path recordings) {
        this.address = address;
        this.recordings = recordings;
    }

    /**
     * Options with a random token and no TLS.
     *
     * @param address {@code host:port}, {@code [::1]:port}, or a bare port on loopback; port 0 means any free one
     * @param recordings the folder that gets one folder for each recording; it is made when it is missing
     */
    public static DashboardOptions at(String address, Path recordings) {
        return new DashboardOptions(address, recordings);
    }

    /** Sets the token that every call of the API must bear. */
    public DashboardOptions withToken(String token) {
        return copy(options -> options.token = Optional.of(token));
    }

    /** Serves HTTPS, and no plain HTTP. */
    public DashboardOptions withTls(Path certificate, Path key) {
        return copy(options -> options.tls = Optional.of(new Tls(certificate, key)));
    }

    /** The user's waiver: whether plain HTTP may be served beyond loopback. */
    public DashboardOptions withAllowNoTls(boolean allowed) {
        return copy(options -> options.allowNoTls = allowed);
    }

    /** Names under which browsers reach this computer, besides its addresses and the names in its certificate. */
    public DashboardOptions withHostNames(List<String> names) {
        return copy(options -> options.hostNames = List.copyOf(names));
    }

    /**
     * Ports for the dashboard to hold open until it closes, beside those that were added in its page. The page can
     * change their options, which it cannot for a port that the caller opens.
     */
    public DashboardOptions withPorts(List<PortSpec> specs) {
        return copy(options -> options.ports = List.copyOf(specs));
    }

    public String address() {
        return address;
    }

    public Path recordings() {
        return recordings;
    }

    public Optional<String> token() {
        return token;
    }

    public Optional<Tls> tls() {
        return tls;
    }

    public boolean allowNoTls() {
        return allowNoTls;
    }

    public List<String> hostNames() {
        return hostNames;
    }

    public List<PortSpec> ports() {
        return ports;
    }

    private DashboardOptions copy(Consumer<DashboardOptions> change) {
        DashboardOptions copy = new DashboardOptions(address, recordings);
        copy.token = token;
        copy.tls = tls;
        copy.allowNoTls = allowNoTls;
        copy.hostNames = hostNames;
        copy.ports = ports;
        change.accept(copy);
        return copy;
    }
}
