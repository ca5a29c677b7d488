package dev.phasic.bench.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command that runs the experiments and writes the report. */
@Command(
        name = "report",
        sortOptions = false,
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Repeats the papers' experiments and the comparisons with peers. Run it again to resume.")
public final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--scale", description = "smoke, default or paper")
    private Scale scale = Scale.DEFAULT;

    @Option(names = "-o", paramLabel = "DIR", description = "The folder for report.md, its charts and the raw JSON")
    private Path directory = Path.of("report");

    @Option(
            names = "--section",
            split = ",",
            description = "Some of ${COMPLETION-CANDIDATES}, in either case; else all")
    private List<Section> sections = new ArrayList<>();

    @Option(names = "--threads", description = "What the report calls all threads")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--collector", description = "Parallel, G1, Serial, Z or Shenandoah")
    private String collector = "Parallel";

    @Option(names = "--heap", description = "The heap of each JVM; else 1g, 8g or 20g, by scale")
    private @Nullable String heap;

    @Option(names = "--text", paramLabel = "FILE", description = "A text to index, in place of generated words")
    private @Nullable Path text;

    @Override
    public Integer call() throws InterruptedException {
        if (threads < 1 || (text != null && !Files.isRegularFile(text))) {
            throw new ParameterException(
                    spec.commandLine(), threads < 1 ? "--threads must be positive" : text + " is not a file");
        }
        PrintWriter errors = spec.commandLine().getErr();
        try {
            List<String> failed = report(errors);
            failed.forEach(name -> errors.println("report: failed: " + name));
            errors.println("report: wrote " + directory.resolve("report.md"));
            return failed.isEmpty() ? 0 : 1;
        } catch (IOException e) {
            errors.println("report: " + e);
            return 1;
        }
    }

    private List<String> report(PrintWriter progress) throws IOException, InterruptedException {
        String memory = heap != null ? heap : scale.heap;
        List<String> jvmOptions = List.of("-XX:+Use" + collector + "GC", "-Xms" + memory, "-Xmx" + memory);
        Path raw = Files.createDirectories(directory.resolve("raw"));
        String setting = setting(jvmOptions);
        claim(raw.resolve("setting.txt"), setting);
        var lab = new Lab(scale, threads, text == null ? "words" : text.toString(), raw, jvmOptions);
        draft(lab, setting);
        List<String> failed = lab.measureMissing(progress);
        draft(lab, setting).write(directory);
        return failed;
    }

    /**
     * Records the machine and options in the results folder, and fails if the folder was made with different ones. This
     * keeps a resumed report from mixing results that are not comparable.
     */
    private void claim(Path file, String setting) throws IOException {
        if (Files.exists(file) && !Files.readString(file).equals(setting)) {
            throw new ParameterException(
                    spec.commandLine(), directory + " holds results from another setting; see " + file);
        }
        Files.writeString(file, setting);
    }

    private Page draft(Lab lab, String setting) {
        var page = new Page();
        page.text("# Benchmark report");
        page.text("%s", setting);
        page.text("Times are medians in milliseconds, unless a table says otherwise. An empty cell was not measured.");
        (sections.isEmpty() ? List.of(Section.values()) : sections).forEach(section -> section.write(lab, page));
        return page;
    }

    private String setting(List<String> jvmOptions) throws IOException {
        var system = ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "- Machine: %s, %d cores, %d GiB, %s%n- JDK: %s %s, with `%s`%n- Scale: %s, on %d threads. Text: %s",
                processor(),
                system.getAvailableProcessors(),
                Math.round(system.getTotalMemorySize() / 0x1p30),
                system.getName(),
                System.getProperty("java.vm.name"),
                Runtime.version(),
                String.join(" ", jvmOptions),
                scale.name().toLowerCase(Locale.ROOT),
                threads,
                text == null ? "generated words" : text.getFileName());
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        return (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
    }
}
