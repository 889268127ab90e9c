package com.ergolink.launcher;

import com.ergolink.api.Lab;
import com.ergolink.api.Ports;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.sim.Simulators;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workouts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Ergolink inside a plain Java program.
 *
 * <pre>{@code
 * try (Ergolink ergolink = Ergolink.start()) {
 *     Lab lab = ergolink.service(Lab.class);
 *     lab.subscribe(System.out::println);
 *     lab.open(PortSpec.parse("/dev/ttyUSB0"));
 *     Thread.sleep(10_000);
 * }
 * }</pre>
 *
 * <p>Put the distribution's {@code lib/ergolink.jar} on the class path. It brings the API with it, so the program and
 * the bundles share those types. The framework's errors go to the {@link System.Logger} {@code com.ergolink}. Any
 * thread may use an instance.
 */
public final class Ergolink implements AutoCloseable {
    private final Platform platform;
    private final Thread atExit;

    /** Held here because a logger that nobody holds forgets its level. */
    private final Logger jettyLog = Logger.getLogger("org.eclipse.jetty");

    private Ergolink(Platform platform) {
        if (jettyLog.getLevel() == null) {
            // It would announce each start on the program's terminal.
            jettyLog.setLevel(Level.WARNING);
        }
        this.platform = platform;
        atExit = new Thread(platform::close, "ergolink-exit");
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /**
     * Starts the distribution that this class was loaded from, with the settings in {@code ERGOLINK_CONF}, or else in
     * its {@code conf} folder. No port is opened.
     *
     * @throws RefusedException if a setting is unknown or has a bad value
     * @throws IOException if the distribution cannot be read, or the temporary folder cannot be written
     */
    public static Ergolink start() throws IOException {
        return start(Distribution.ownHome());
    }

    /** As {@link #start()}, for a program that has this class from elsewhere, such as a Maven repository. */
    public static Ergolink start(Path distribution) throws IOException {
        return start(distribution, Optional.empty());
    }

    /** As {@link #start(Path)}, with the settings in a folder of the program's choice. */
    public static Ergolink start(Path distribution, Path settings) throws IOException {
        return start(distribution, Optional.of(settings));
    }

    private static Ergolink start(Path distribution, Optional<Path> settings) throws IOException {
        Platform platform = Platform.start(
                Distribution.at(distribution),
                line -> System.getLogger("com.ergolink").log(System.Logger.Level.ERROR, line));
        try {
            platform.configure(settings);
            return new Ergolink(platform);
        } catch (RuntimeException e) {
            platform.close();
            throw e;
        }
    }

    /**
     * A service of the API, such as {@link Lab}, {@link Ports}, {@link Workouts}, {@link Runner}, {@link Recordings} or
     * {@link Simulators}. The first call for each loads its bundles.
     *
     * @throws IllegalStateException if no bundle provides it, or this is closed
     */
    public <S> S service(Class<S> type) {
        return platform.service(type);
    }

    /**
     * Stops every machine that is under control, waits for those stops, closes the recordings and lets go of the ports.
     * It also happens when the JVM exits. Closing twice is harmless.
     */
    @Override
    public void close() {
        platform.close();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
