package dev.phasic.cli;

import dev.phasic.cli.syntax.BadUsage;
import dev.phasic.cli.syntax.FullParser;
import dev.phasic.cli.syntax.Syntax;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The {@code phasic} command: chooses a subcommand, and turns failures into one line and an exit status. */
public final class Main {
    private static final int FAILURE = 1;
    private static final int BAD_USAGE = 2;

    private static final List<String> COMMANDS = List.of(
            "demo",
            "dedup",
            "bfs",
            "paths",
            "components",
            "forest",
            "communities",
            "contract",
            "pagerank",
            "colour",
            "cores",
            "triangles",
            "triangulate",
            "refine",
            "search",
            "index",
            "longest-repeat",
            "neighbours",
            "generate",
            "completion");

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Console.system(), args));
    }

    /** Runs a command line and returns its exit status. */
    static int run(Console console, String... args) {
        try {
            String name = args.length > 0 && COMMANDS.contains(args[0]) ? args[0] : null;
            Job job = name == null ? null : job(name);
            if (job != null && job.syntax.tryRead(Arrays.asList(args).subList(1, args.length))) {
                job.call(args[0], console);
            } else {
                runWithFullParser(console, args);
            }
            return 0;
        } catch (BadUsage mistake) {
            console.note(String.valueOf(mistake.getMessage()));
            console.err().println(mistake.advice());
            return BAD_USAGE;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return report(console, failure);
        }
    }

    /** Handles a command line that the fast parser did not accept, such as a request for help or a mistake. */
    private static void runWithFullParser(Console console, String[] args) throws IOException {
        Map<String, Job> jobs = jobs();
        String name = parser(jobs).read(args, new PrintWriter(console.out(), true, StandardCharsets.UTF_8));
        Job job = name == null ? null : jobs.get(name);
        if (name != null && job != null) {
            job.call(name, console);
        }
    }

    static Map<String, Job> jobs() {
        Map<String, Job> jobs = new LinkedHashMap<>();
        COMMANDS.forEach(name -> jobs.put(name, job(name)));
        return jobs;
    }

    static FullParser parser(Map<String, Job> jobs) {
        Map<String, Syntax> syntaxes = new LinkedHashMap<>();
        jobs.forEach((name, job) -> syntaxes.put(name, job.syntax));
        return new FullParser(
                syntaxes, Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged"));
    }

    /** Creates only the named command, so that start-up does not load the classes of the others. */
    private static Job job(String name) {
        return switch (name) {
            case "demo" -> new DemoCommand();
            case "dedup" -> new DedupCommand();
            case "bfs" -> new BfsCommand();
            case "paths" -> new PathsCommand();
            case "pagerank" -> new PageRankCommand();
            case "colour" -> new ColourCommand();
            case "cores" -> new CoresCommand();
            case "triangles" -> new TrianglesCommand();
            case "components" -> new ComponentsCommand();
            case "forest" -> new ForestCommand();
            case "communities" -> new CommunitiesCommand();
            case "contract" -> new ContractCommand();
            case "triangulate" -> new TriangulateCommand();
            case "refine" -> new RefineCommand();
            case "search" -> new SearchCommand();
            case "index" -> new IndexCommand();
            case "longest-repeat" -> new LongestRepeatCommand();
            case "neighbours" -> new NeighboursCommand();
            case "generate" -> new GenerateCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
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
