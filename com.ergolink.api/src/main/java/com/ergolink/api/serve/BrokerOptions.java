package com.ergolink.api.serve;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** How {@link Rooms} reaches a broker. Immutable: each {@code with…} gives a changed copy. */
public final class BrokerOptions {
    private final String url;
    private Optional<String> lab = Optional.empty();
    private Optional<String> user = Optional.empty();
    private String password = "";
    private Optional<Path> authority = Optional.empty();
    private boolean subscribe;

    private BrokerOptions(String url) {
        this.url = url;
    }

    /**
     * Options that only publish, without credentials, under this computer's name.
     *
     * @param url {@code mqtt://host:port} or {@code mqtts://host:port}
     */
    public static BrokerOptions at(String url) {
        return new BrokerOptions(url);
    }

    /** Sets this lab's name in the topics. No two processes on one broker may share it. */
    public BrokerOptions withLab(String name) {
        return copy(options -> options.lab = Optional.of(name));
    }

    /** Logs in to the broker. The password may be empty. */
    public BrokerOptions withCredentials(String user, String password) {
        return copy(options -> {
            options.user = Optional.of(user);
            options.password = password;
        });
    }

    /** Trusts the certificates in this PEM file, instead of the system's. */
    public BrokerOptions withAuthority(Path file) {
        return copy(options -> options.authority = Optional.of(file));
    }

    /** Whether the other rooms' devices are to appear in this lab, read-only. */
    public BrokerOptions withSubscribe(boolean wanted) {
        return copy(options -> options.subscribe = wanted);
    }

    public String url() {
        return url;
    }

    public Optional<String> lab() {
        return lab;
    }

    public Optional<String> user() {
        return user;
    }

    public String password() {
        return password;
    }

    public Optional<Path> authority() {
        return authority;
    }

    public boolean subscribe() {
        return subscribe;
    }

    private BrokerOptions copy(Consumer<BrokerOptions> change) {
        BrokerOptions copy = new BrokerOptions(url);
        copy.lab = lab;
        copy.user = user;
        copy.password = password;
        copy.authority = authority;
        copy.subscribe = subscribe;
        change.accept(copy);
        return copy;
    }
}
