package dev.phasic.cli.syntax;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The complete command-line parser, built on picocli. It accepts every form of command line, explains mistakes, and
 * generates the help and the completion script.
 */
public final class FullParser {
    private static final int HELP_WIDTH = 100;

    private final Map<String, Syntax> commands;
    private final CommandLine root;

    public FullParser(Map<String, Syntax> commands, String version) {
        this.commands = commands;
        CommandSpec spec = CommandSpec.create().name("phasic").version("phasic " + version);
        spec.usageMessage()
                .description("Parallel algorithms that give the same answer on every run and any number of threads.")
                .footer("%nRun 'phasic COMMAND --help' for a command's options and an example.");
        spec.addOption(help("List the commands."));
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        commands.forEach((name, syntax) -> spec.addSubcommand(name, describe(syntax)));
        root = new CommandLine(spec).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    /**
     * Parses a command line into its command's options, and returns the command's name. If the line only asks for help
     * or the version, it prints that and returns null.
     *
     * @throws BadUsage if the command line is invalid
     */
    public @Nullable String read(String[] arguments, PrintWriter out) {
        ParseResult parsed;
        try {
            parsed = root.setOut(out).parseArgs(arguments);
        } catch (ParameterException mistake) {
            var suggestions = new StringWriter();
            UnmatchedArgumentException.printSuggestions(mistake, new PrintWriter(suggestions));
            throw new BadUsage(
                    String.valueOf(mistake.getMessage()),
                    suggestions.toString(),
                    mistake.getCommandLine().getCommandSpec().qualifiedName());
        }
        if (CommandLine.printHelpIfRequested(parsed)) {
            return null;
        } else if (!parsed.hasSubcommand()) {
            root.usage(out);
            return null;
        }
        ParseResult command = parsed.subcommand();
        String name = command.commandSpec().name();
        Syntax syntax = Objects.requireNonNull(commands.get(name));
        for (Option<?> option : syntax.all()) {
            ArgSpec given = option.names.isEmpty()
                    ? command.matchedPositional(syntax.operands.indexOf(option))
                    : command.matchedOption(option.names.get(0));
            if (given != null) {
                (option.repeats ? given.<List<?>>getValue() : List.of(given.<Object>getValue())).forEach(option::add);
            }
        }
        return name;
    }

    /** Returns a script that completes the commands and options in bash and zsh. */
    public String completion() {
        return AutoComplete.bash("phasic", root);
    }

    private static CommandSpec describe(Syntax syntax) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .description(syntax.description.split("\n"))
                .sortOptions(false)
                .sortSynopsis(false)
                .width(HELP_WIDTH)
                .footerHeading("%nExample:%n")
                .footer("  " + syntax.example);
        for (Option<?> option : syntax.all()) {
            if (option.names.isEmpty()) {
                spec.addPositional(operand(option, syntax.operands.indexOf(option)));
            } else {
                var builder = OptionSpec.builder(option.names.toArray(String[]::new))
                        .type(option.type)
                        .required(option.required)
                        .negatable(option.negatable)
                        .description(option.description);
                spec.addOption((option.label.isEmpty() ? builder : builder.paramLabel(option.label)).build());
            }
        }
        return spec.addOption(help("Show this help."));
    }

    private static PositionalParamSpec operand(Option<?> operand, int index) {
        return PositionalParamSpec.builder()
                .index(operand.repeats ? index + "..*" : String.valueOf(index))
                .arity(operand.repeats ? "0..*" : operand.required ? "1" : "0..1")
                .required(operand.required)
                .type(operand.repeats ? List.class : String.class)
                .auxiliaryTypes(String.class)
                .paramLabel(operand.label)
                .description(operand.description)
                .build();
    }

    private static OptionSpec help(String description) {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description(description)
                .build();
    }
}
