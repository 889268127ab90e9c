package com.ergolink.cli;

import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(description = "Print the script that completes commands and options in bash and zsh.", footer = """

            Example:
              source <(ergolink completion)""")
final class CompletionCommand implements Action {
    private final Supplier<String> script;

    CompletionCommand(Supplier<String> script) {
        this.script = script;
    }

    @Override
    public Exit run(Invocation invocation) {
        invocation.output().verbatim(script.get());
        return Exit.DONE;
    }
}
