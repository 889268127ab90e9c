package com.ergolink.cli;

import com.ergolink.api.RefusedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The commands and their options, and one command line read against them. */
final class Grammar {
    static final String NOTICE = "coscom is a protocol of h/p/cosmos: (c) Copyright h/p/cosmos sports & medical gmbh.";

    private final RootCommand options = new RootCommand();
    private final CommandLine root = new CommandLine(options);
    private final String version;
    private final List<String> arguments;
    private CommandLine chosen = root;

    @CommandLine.Command(description = "Show a command's help.")
    private static final class Help {
        @CommandLine.Parameters(arity = "0..1", paramLabel = "COMMAND")
        String topic = "";
    }

    Grammar(String version, List<String> arguments) {
        this.version = version;
        this.arguments = arguments;
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("demo", DemoCommand::new);
        commands.put("scan", ScanCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("monitor", MonitorCommand::new);
        commands.put("run", RunCommand::new);
        commands.put("call", CallCommand::new);
        commands.put("workout", WorkoutCommand::new);
        commands.put("results", ResultsCommand::new);
        commands.put("enter", EnterCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("thresholds", ThresholdsCommand::new);
        commands.put("serve", ServeCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("drivers", DriversCommand::new);
        // Reading a command's annotations takes time at every start, so only those that may be needed are read.
        if (!arguments.isEmpty() && commands.containsKey(arguments.get(0))) {
            commands.keySet().retainAll(Set.of(arguments.get(0)));
        } else {
            commands.put("completion", () -> new CompletionCommand(() -> AutoComplete.bash("ergolink", root)));
            commands.put("help", Help::new);
        }
        commands.forEach((name, command) -> root.addSubcommand(name, command.get()));
        root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .registerConverter(Duration.class, Quantities::duration)
                .registerConverter(Double.class, Quantities::number)
                .registerConverter(Integer.class, Quantities::wholeNumber)
                .registerConverter(Path.class, Quantities::path);
    }

    /**
     * Reads the command line.
     *
     * @return the help or the version, if that is all that it asks for
     * @throws RefusedException if it is malformed
     */
    Optional<String> parse() {
        List<CommandLine> path;
        try {
            path = root.parseArgs(arguments.toArray(String[]::new)).asCommandLineList();
        } catch (ParameterException e) {
            throw new RefusedException(complaint(e), e);
        }
        chosen = path.get(path.size() - 1);
        if (chosen.getCommand() instanceof Help help) {
            chosen = root.getSubcommands().getOrDefault(help.topic, root);
            return Optional.of(usage());
        }
        if (options.help) {
            return Optional.of(usage());
        }
        return options.version
                ? Optional.of(String.join(System.lineSeparator(), "Ergolink " + version, NOTICE, ""))
                : Optional.empty();
    }

    /** Empty if the command line stops short of naming one. */
    Optional<Action> action() {
        return chosen.getCommand() instanceof Action action ? Optional.of(action) : Optional.empty();
    }

    String commandName() {
        return chosen.getCommandName();
    }

    RootCommand options() {
        return options;
    }

    String usage() {
        chosen.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return chosen.getUsageMessage(CommandLine.Help.Ansi.OFF)
                + System.lineSeparator()
                + NOTICE
                + System.lineSeparator();
    }

    private static String complaint(ParameterException e) {
        String help = "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String what = unmatched.isUnknownOption()
                    ? "there is no option"
                    : e.getCommandLine().getSubcommands().isEmpty() ? "did not expect" : "there is no command";
            String guess = unmatched.getSuggestions().stream()
                    .findFirst()
                    .map(word -> "did you mean " + word + "? Or ")
                    .orElse("");
            return what + " '" + unmatched.getUnmatched().get(0) + "': " + guess + help;
        }
        return Objects.toString(e.getMessage()).replaceFirst("^Error: ", "") + "; " + help;
    }
}
