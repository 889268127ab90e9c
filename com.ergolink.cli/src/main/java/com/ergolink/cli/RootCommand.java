package com.ergolink.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes. */
@Command(
        name = "ergolink",
        description = {
            "Finds treadmills, ergometers and radars, runs tests on them, and records every device on one clock.",
            "Tried on simulators only, and not a certified medical device.%n"
        },
        footer = """

            Examples:
              ergolink demo
              ergolink scan --port /dev/ttyUSB0
              ergolink run bruce --port /dev/ttyUSB0 --out test-1
              ergolink export test-1 --format html --to test-1.html

            Exit status: 0 done, 1 a device or I/O failure, 2 bad usage or input, 3 ended early.""")
final class RootCommand {
    private static final int LAST = 100;

    @Option(names = "--json", scope = ScopeType.INHERIT, order = LAST, description = "Print JSON, for programs.")
    boolean json;

    @Option(names = "--mph", scope = ScopeType.INHERIT, order = LAST + 1, description = "Show speeds in mph.")
    boolean mph;

    @Option(
            names = "--drivers",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            order = LAST + 2,
            description = "Load the bundles in this folder, and follow its changes.")
    List<Path> drivers = new ArrayList<>();

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            order = LAST + 3,
            description = "Write every byte on every port to this file, with its time.")
    Optional<Path> trace = Optional.empty();

    @Option(
            names = "--conf",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            order = LAST + 4,
            description = "Read the settings from this folder.")
    Optional<Path> settings = Optional.empty();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = LAST + 5,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.",
            order = LAST + 6)
    boolean version;
}
