package dev.phasic.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code phasic} command: chooses a subcommand, and turns failures into one line and an exit status. */
@Command(
        name = "phasic",
        description = "Parallel algorithms that give the same answer on every run and any number of threads.",
        footer = "%nRun 'phasic COMMAND --help' for a command's options and an example.")
public final class Main implements Runnable {
    private static final int FAILURE = 1;
    private static final int BAD_USAGE = 2;

    @Spec
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "List the commands.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Console.system(), args));
    }

    /** Runs a command line and returns its exit status. */
    static int run(Console console, String... args) {
        try {
            return commandLine(console, args).execute(args);
        } catch (OutOfMemoryError failure) {
            return report(console, failure);
        }
    }

    /** Describes the command that the arguments name, or else all of them. */
    static CommandLine commandLine(Console console, String... args) {
        var commandLine = new CommandLine(new Main());
        Map<String, Job> jobs = jobs();
        // Describing a command to picocli takes reflection, so a call pays only for the one that it names.
        if (args.length > 0 && jobs.containsKey(args[0])) {
            jobs.keySet().retainAll(Set.of(args[0]));
        }
        jobs.forEach((name, job) -> commandLine.addSubcommand(name, job.on(console)));
        commandLine
                .getCommandSpec()
                .version("phasic "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged"));
        return commandLine
                .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, unused) -> reportUsage(console, failure))
                .setExecutionExceptionHandler((failure, unused, parsed) -> report(console, failure));
    }

    private static Map<String, Job> jobs() {
        Map<String, Job> jobs = new LinkedHashMap<>();
        jobs.put("demo", new DemoCommand());
        jobs.put("dedup", new DedupCommand());
        jobs.put("bfs", new BfsCommand());
        jobs.put("components", new ComponentsCommand());
        jobs.put("forest", new ForestCommand());
        jobs.put("contract", new ContractCommand());
        jobs.put("triangulate", new TriangulateCommand());
        jobs.put("refine", new RefineCommand());
        jobs.put("search", new SearchCommand());
        jobs.put("longest-repeat", new LongestRepeatCommand());
        jobs.put("generate", new GenerateCommand());
        jobs.put("completion", new CompletionCommand());
        return jobs;
    }

    @Override
    public void run() {
        spec.commandLine().usage(spec.commandLine().getOut());
    }

    private static int reportUsage(Console console, ParameterException failure) {
        console.note(String.valueOf(failure.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, console.err());
        console.err()
                .println("Try '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_USAGE;
    }

    private static int report(Console console, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            console.note("out of memory with a heap of " + megabytes + " MB; give it more, as in PHASIC_JAVA_OPTS=-Xmx"
                    + (megabytes / 512 + 1) + "g");
        } else {
            console.note(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        }
        return FAILURE;
    }
}
