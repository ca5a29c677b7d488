package dev.phasic.testkit.jvm;

import dev.phasic.parallel.Parallel;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs one computation in fresh JVMs that are configured like this one. It communicates through pipes, and creates no
 * file.
 */
final class Launcher {
    /** Options that open ports, write files, or belong to this JVM's own start. */
    private static final Pattern NOT_INHERITED = Pattern.compile("-(agent|javaagent|Xrunjdwp|Xdebug|Xlog|verbose"
            + "|XX:(StartFlight|SharedArchiveFile|ArchiveClasses|\\+HeapDump|Flags=|VMOptionsFile)"
            + "|D(com.sun.management|jdk.module.main|java.class.path|sun.java.|user.(script|variant|region))).*");

    private static final int TRIES_FOR_DIRECTION = 20;
    private static final int MAX_OUTPUT_BYTES = 2000;
    private static final long GRACE_SECONDS = 2;

    private final Class<?> computation;
    private final Duration timeLimit;
    private final List<String> command = new ArrayList<>();

    Launcher(Class<?> computation, Duration timeLimit) {
        this.computation = computation;
        this.timeLimit = timeLimit;
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(NOT_INHERITED.asMatchPredicate().negate())
                .forEach(command::add);
        command.add("-XX:-UsePerfData");
        if (computation.getModule().isNamed() || Child.class.getModule().isNamed()) {
            command.add(ModuleLayer.boot().modules().stream()
                    .map(Module::getName)
                    .collect(Collectors.joining(",", "--add-modules=", "")));
        }
        Module module = computation.getModule();
        String kit = Child.class.getModule().isNamed() ? Child.class.getModule().getName() : "ALL-UNNAMED";
        for (String name : module.isNamed() ? module.getPackages() : Set.<String>of()) {
            command.add("--add-opens=" + module.getName() + "/" + name + "=" + kit);
        }
    }

    /** Runs the computation {@code runs} times in one JVM, in which {@code Set.of} iterates in the given direction. */
    Outcome run(List<String> flags, boolean forward, int runs) {
        for (int tries = 1; ; tries++) {
            List<String> line = new ArrayList<>(command);
            line.addAll(flags);
            String direction = tries == TRIES_FOR_DIRECTION ? "any" : forward ? "forward" : "backward";
            line.addAll(List.of(Child.class.getName(), computation.getName(), String.valueOf(runs), direction));
            var builder = new ProcessBuilder(line);
            // The options in these variables are among this JVM's arguments already, and must not be applied twice.
            builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            builder.environment().put("CLASSPATH", classPath());
            try {
                Outcome outcome = await(builder.start(), flags);
                if (outcome != null) {
                    return outcome;
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot start a JVM", e);
            }
        }
    }

    /**
     * Waits for the child's outcome, and returns null if its {@code Set.of} iterated in the wrong direction. The child
     * and the processes that it started are killed before this returns.
     */
    private @Nullable Outcome await(Process child, List<String> flags) {
        Future<String> errors = inBackground(() -> tail(child.getErrorStream()));
        Future<@Nullable Outcome> answer = inBackground(() -> read(child.getInputStream()));
        try {
            Outcome outcome = answer.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
            boolean ended = child.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
            if (outcome != null || (ended && child.exitValue() == Child.OTHER_DIRECTION)) {
                return outcome;
            }
            return Outcome.failed("the JVM ended with " + (ended ? "status " + child.exitValue() : "no status")
                    + " and no result\n" + errors.get(GRACE_SECONDS, TimeUnit.SECONDS));
        } catch (TimeoutException e) {
            throw new AssertionError(
                    computation.getName() + " did not end within " + timeLimit.toMillis() / 1e3
                            + " seconds, in a JVM with " + String.join(" ", flags),
                    e);
        } catch (ExecutionException e) {
            return Outcome.failed("its result could not be read: " + e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while waiting for a JVM");
        } finally {
            List<ProcessHandle> started = child.descendants().toList();
            child.destroyForcibly();
            started.forEach(ProcessHandle::destroyForcibly);
            child.onExit().join();
        }
    }

    private static <T extends @Nullable Object> Future<T> inBackground(Callable<T> reader) {
        var task = new FutureTask<>(reader);
        var thread = new Thread(task, "phasic-jvm-reader");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static @Nullable Outcome read(InputStream pipe) throws IOException, ClassNotFoundException {
        for (int matched = 0; matched < Child.MARK.length; ) {
            int next = pipe.read();
            if (next < 0) {
                return null;
            }
            matched = next == Child.MARK[matched] ? matched + 1 : next == Child.MARK[0] ? 1 : 0;
        }
        return (Outcome) new ObjectInputStream(pipe).readObject();
    }

    private static String tail(InputStream pipe) throws IOException {
        byte[] before = {};
        byte[] last = {};
        for (byte[] next = pipe.readNBytes(MAX_OUTPUT_BYTES);
                next.length > 0;
                next = pipe.readNBytes(MAX_OUTPUT_BYTES)) {
            before = last;
            last = next;
        }
        return (new String(before, StandardCharsets.UTF_8) + new String(last, StandardCharsets.UTF_8)).strip();
    }

    /**
     * Returns the class path for a child. It includes the URLs of class loaders, since a test runner may load the
     * classes through its own loader.
     */
    private String classPath() {
        Set<String> entries = new LinkedHashSet<>();
        for (Class<?> type : List.of(computation, Child.class, Parallel.class)) {
            for (ClassLoader loader = type.getClassLoader(); loader != null; loader = loader.getParent()) {
                if (loader instanceof URLClassLoader urls) {
                    Arrays.stream(urls.getURLs())
                            .filter(url -> url.getProtocol().equals("file"))
                            .map(Launcher::path)
                            .forEach(entries::add);
                }
            }
        }
        entries.add(System.getProperty("java.class.path", ""));
        return String.join(File.pathSeparator, entries);
    }

    private static String path(URL url) {
        try {
            return Path.of(url.toURI()).toString();
        } catch (URISyntaxException unescaped) {
            return url.getPath();
        }
    }
}
