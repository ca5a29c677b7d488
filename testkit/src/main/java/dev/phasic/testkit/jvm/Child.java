package dev.phasic.testkit.jvm;

import dev.phasic.testkit.Schedule;
import dev.phasic.testkit.snapshot.Snapshot;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;

/** The main class of a fresh JVM. It writes an {@link Outcome} to standard output, preceded by {@link #MARK}. */
public final class Child {
    /**
     * The bytes that precede the outcome, so that the parent can skip any warnings that the JVM printed. The first byte
     * occurs nowhere else in the mark, which lets the parent search for it without backtracking.
     */
    static final byte[] MARK = "\0phasic outcome\n".getBytes(StandardCharsets.US_ASCII);

    /** The exit status of a JVM in which {@code Set.of} does not iterate in the requested direction. */
    static final int OTHER_DIRECTION = 93;

    private Child() {}

    /**
     * Runs the computation. The arguments are the name of its class, the number of runs, and the direction in which
     * {@code Set.of} must iterate: forward, backward or any.
     */
    public static void main(String[] arguments) throws IOException {
        // Each JVM picks this direction at random, and no flag sets it. So the parent retries until it gets the one it
        // wants.
        String direction = Set.of(1, 2).iterator().next() == 1 ? "forward" : "backward";
        if (!arguments[2].equals("any") && !arguments[2].equals(direction)) {
            Runtime.getRuntime().halt(OTHER_DIRECTION);
        }
        endWithParent(System.in);
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        Outcome outcome = compute(arguments[0], Integer.parseInt(arguments[1]));
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);

        var pipe = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        pipe.write(MARK);
        var objects = new ObjectOutputStream(pipe);
        objects.writeObject(outcome);
        objects.flush();
        System.exit(0);
    }

    private static Outcome compute(String className, int runs) {
        try {
            // Initialising Schedule exports Phasic's internal package to a test kit that is on the class path.
            Class.forName(Schedule.class.getName());
            Constructor<?> constructor = Class.forName(className).getDeclaredConstructor();
            constructor.setAccessible(true);
            Snapshot first = run(constructor);
            boolean repeats = true;
            for (int run = 1; run < runs && repeats; run++) {
                repeats = first.firstDifference("", run(constructor)).isEmpty();
            }
            return new Outcome(first, "", repeats);
        } catch (Throwable thrown) {
            var trace = new StringWriter();
            Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
            Objects.requireNonNullElse(cause, thrown).printStackTrace(new PrintWriter(trace));
            return Outcome.failed(trace.toString().strip());
        }
    }

    private static Snapshot run(Constructor<?> constructor) throws Exception {
        return Snapshot.detached(((Callable<?>) constructor.newInstance()).call());
    }

    /** Halts this JVM when the parent dies. The parent never writes to the pipe, so a read returns only then. */
    private static void endWithParent(InputStream pipe) {
        var watcher = new Thread(() -> {
            try {
                pipe.transferTo(OutputStream.nullOutputStream());
            } catch (IOException ended) {
                System.err.println(ended);
            }
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            Runtime.getRuntime().halt(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}
