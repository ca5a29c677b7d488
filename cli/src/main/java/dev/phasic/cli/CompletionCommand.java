package dev.phasic.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes phasic's commands and options in bash and zsh.",
        footer = "  source <(phasic completion)")
final class CompletionCommand extends Job {
    @Override
    void run() throws IOException {
        write(out -> out.line(AutoComplete.bash("phasic", Main.commandLine(console))));
    }
}
