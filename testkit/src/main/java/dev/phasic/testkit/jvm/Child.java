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

/** The main class of a fresh JVM. It writes an {@link Outcome} to standard output, after a mark. */
public final class Child {
    /** The JVM itself may have printed warnings before it. No part of it is also its start. */
    static final byte[] MARK = "\0phasic outcome\n".getBytes(StandardCharsets.US_ASCII);

    /** The exit status of a JVM in which {@code Set.of} does not run the way that was asked for. */
    static final int OTHER_DIRECTION = 93;

    private Child() {}

    /** Takes the computation's class, how often to run it, and the direction: forward, backward or any. */
    public static void main(String[] arguments) throws IOException {
        // Each JVM picks a direction at random, and no flag sets it. So the parent starts JVMs until one has it.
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
            // Loading a schedule lets a kit on the class path into Phasic's module.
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
        return Snapshot.lasting(((Callable<?>) constructor.newInstance()).call());
    }

    /** The parent never writes to this pipe, so it ends only when the parent does. */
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
