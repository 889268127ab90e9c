package com.ergolink.launcher;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/**
 * The groups in which bundles are loaded, each with the libraries that its bundles' poms name. They stop from the last
 * to the first, so tests end and recordings close while the lab, the drivers and the ports are still there.
 */
enum Part {
    RUNTIME(
            "org.osgi.util.function",
            "org.osgi.util.promise",
            "org.osgi.service.component",
            "org.apache.felix.scr",
            "org.apache.felix.configadmin"),
    SIMULATORS("com.ergolink.sim"),
    /** Whatever the launcher's pom names and no other part does. */
    DRIVERS,
    TRANSPORT("com.ergolink.serial"),
    LAB("com.ergolink.lab"),
    RECORDINGS("com.ergolink.record"),
    WORKOUTS("com.ergolink.workout"),
    MQTT("com.ergolink.mqtt"),
    DASHBOARD("com.ergolink.web"),
    CONSOLE("org.apache.felix.gogo.runtime", "org.apache.felix.gogo.command", "org.apache.felix.gogo.shell"),
    COMMAND_LINE("com.ergolink.cli");

    private final Set<String> artifacts;

    Part(String... artifacts) {
        this.artifacts = Set.of(artifacts);
    }

    static Part of(String artifact) {
        return Arrays.stream(values())
                .filter(part -> part.artifacts.contains(artifact))
                .findFirst()
                .orElse(DRIVERS);
    }

    /** The parts that a service of the API needs. */
    static Set<Part> providing(Class<?> service) {
        return switch (service.getSimpleName()) {
            case "Application" -> EnumSet.of(COMMAND_LINE);
            case "Workouts" -> EnumSet.of(WORKOUTS);
            case "LabClock" -> EnumSet.of(TRANSPORT);
            case "Simulators" -> EnumSet.of(SIMULATORS, TRANSPORT);
            case "Recordings" -> EnumSet.of(DRIVERS, TRANSPORT, LAB, RECORDINGS);
            case "Runner" -> EnumSet.range(DRIVERS, WORKOUTS);
            case "Rooms" -> EnumSet.of(DRIVERS, TRANSPORT, LAB, MQTT);
            case "Dashboard" -> EnumSet.of(DRIVERS, TRANSPORT, LAB, RECORDINGS, WORKOUTS, DASHBOARD);
            default -> EnumSet.range(DRIVERS, LAB);
        };
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the order of starting.
    int startLevel() {
        return ordinal() + 1;
    }
}
