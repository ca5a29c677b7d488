package dev.phasic.cli;

import java.io.IOException;

final class CompletionCommand extends Job {
    CompletionCommand() {
        super(
                "Print a script that completes phasic's commands and options in bash and zsh.",
                "source <(phasic completion)");
    }

    @Override
    void run() throws IOException {
        write(out -> out.line(Main.parser(Main.jobs()).completion()));
    }
}
