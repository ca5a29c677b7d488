package dev.phasic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command, in this JVM. */
record Run(int status, String out, String err) {
    static Run phasic(String input, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new StringWriter();
        var console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, Path.of(""), new PrintWriter(err, true), false);
        int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString());
    }

    /** Returns the output of a run that must succeed. */
    static String output(String input, Object... args) {
        Run run = phasic(input, args);
        assertThat(run.status).as(run.err).isZero();
        return run.out;
    }

    /** Returns the message of a run that must fail with one line and no output. */
    static String failure(String input, Object... args) {
        Run run = phasic(input, args);
        assertThat(run.status).as(run.err).isEqualTo(1);
        assertThat(run.out).isEmpty();
        assertThat(run.err).startsWith("phasic: ").hasLineCount(1);
        return run.err.strip().substring("phasic: ".length());
    }

    /** Returns the message of a run that must be refused as bad usage. */
    static String misuse(Object... args) {
        Run run = phasic("", args);
        assertThat(run.status).as(run.err).isEqualTo(2);
        return run.err;
    }

    /** Prepares a run in a JVM of its own. */
    static ProcessBuilder process(List<String> jvmOptions, List<String> args) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(args);
        var builder = new ProcessBuilder(command);
        // The JVM would announce these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        return builder;
    }
}
