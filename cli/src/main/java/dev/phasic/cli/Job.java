package dev.phasic.cli;

import dev.phasic.cli.syntax.BadUsage;
import dev.phasic.cli.syntax.Option;
import dev.phasic.cli.syntax.Syntax;
import dev.phasic.formats.FileException;
import dev.phasic.formats.sequence.SavedIndex;
import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.SameFile;
import dev.phasic.formats.text.TextInput;
import dev.phasic.formats.text.TextOutput;
import dev.phasic.formats.vector.SavedVectors;
import dev.phasic.parallel.Parallel;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The base class of all commands. It provides the common options, the thread pool, and the reading and writing of
 * files.
 */
abstract class Job {
    static final String STANDARD_STREAM = "-";

    private static final int MAX_THREADS = 4096;

    /** The number of bytes of a compressed file that are enough to decode the start of its text. */
    private static final int PEEK_BYTES = 1 << 22;

    final Stopwatch stopwatch = new Stopwatch();

    final Syntax syntax;

    private final Option<Path> output;
    private final Option<Integer> threads;
    private final Option<Boolean> time;
    private String name = "";

    @SuppressWarnings("NullAway.Init") // It is set before the job runs.
    Console console;

    /** Creates a command with the description and the example that its help shows. */
    Job(String description, String example) {
        syntax = new Syntax(description, example);
        output = syntax.option(
                "-o --output",
                "PATH",
                Path.class,
                "Write here, not to standard output. A failure leaves the old file whole.");
        threads = syntax.option(
                "--threads", "N", Integer.class, "Use N threads (default: one for each core). The result is the same.");
        time = syntax.flag("--time", "Print the seconds spent reading, computing and writing on standard error.");
        syntax.startGroup();
    }

    final int threads() {
        return threads.or(Runtime.getRuntime().availableProcessors());
    }

    /** Returns the file that the user named for the output. */
    @Nullable
    Path output() {
        return output.orNull();
    }

    /** Does the command's work. */
    abstract void run() throws IOException;

    /** Runs the command of this name, once its options have been read. */
    final void call(String command, Console streams) throws IOException {
        name = command;
        console = streams;
        int count = threads();
        require(count >= 1 && count <= MAX_THREADS, "--threads must be from 1 to " + MAX_THREADS + ", but is " + count);
        try {
            Parallel.withThreads(count, () -> {
                try {
                    stopwatch.reset();
                    run();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (ClosedPipe e) {
            return;
        }
        if (time.isOn()) {
            console.err().println(stopwatch.report());
        }
    }

    /** Reports bad usage unless the condition holds. */
    final void require(boolean condition, String message) {
        if (!condition) {
            throw badUsage(message);
        }
    }

    final BadUsage badUsage(String message) {
        return new BadUsage(message, "", "phasic " + name);
    }

    /** Opens a file, or standard input, as text. */
    final TextInput read(String file) throws FileException {
        return requireNotOverwritten(file, TextInput.of(nameOf(file), open(file)));
    }

    /** Opens a file, or standard input, for a reader that does its own decoding. */
    final InputStream readBytes(String file) throws IOException {
        InputStream stream = open(file);
        if (!holdsIndex(writtenPath())) {
            return stream;
        }
        // The output file holds an index, which may also be the input. A pipe can be read only once, so the first bytes
        // are read for the check and then put back in front of the stream.
        byte[] start = stream.readNBytes(PEEK_BYTES);
        try (TextInput input = TextInput.of(nameOf(file), new ByteArrayInputStream(start))) {
            requireNotOverwritten(file, input);
        }
        return new SequenceInputStream(new ByteArrayInputStream(start), stream);
    }

    private static boolean holdsIndex(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (TextInput old = TextInput.open(file)) {
            return isIndex(old);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static boolean isIndex(TextInput input) throws FileException {
        return SavedIndex.isIndex(input) || SavedVectors.isIndex(input);
    }

    /** Returns the error message for an index that would overwrite the input that it is built from. */
    String overwrittenInputMessage() {
        return "the index would replace its text: give -o another name";
    }

    /** Returns whether the output is an index. Ordinary results may overwrite the input file, but an index may not. */
    boolean writesIndex() {
        return false;
    }

    /**
     * Returns the input, after checking that the output will not destroy it. An index must not overwrite the file that
     * it is built from, and results must not overwrite the index that they come from.
     */
    private TextInput requireNotOverwritten(String file, TextInput input) throws FileException {
        Path target = target();
        if (isIndex(input) != writesIndex() && SameFile.is(pathOf(file), input, writtenPath())) {
            throw new FileException(
                    target == null ? "standard output" : target.toString(),
                    writesIndex()
                            ? overwrittenInputMessage()
                            : "the results would replace the index: give -o another name");
        }
        return input;
    }

    private Path writtenPath() {
        Path target = target();
        return target == null ? console.outPath() : target;
    }

    /** Returns the file to write, or null for standard output. */
    private @Nullable Path target() {
        Path target = output();
        return target == null || target.toString().equals(STANDARD_STREAM) ? null : target;
    }

    static Path pathOf(String file) {
        return Path.of(file.equals(STANDARD_STREAM) ? "/dev/stdin" : file);
    }

    static String nameOf(String file) {
        return file.equals(STANDARD_STREAM) ? "standard input" : file;
    }

    /** Opens a file, or standard input, without decoding it. The time from now on counts as reading. */
    private InputStream open(String file) throws FileException {
        stopwatch.start(Stopwatch.Stage.READ);
        var progress = new Progress(console, "reading MB");
        if (file.equals(STANDARD_STREAM)) {
            InputStream keptOpen = new FilterInputStream(console.in()) {
                @Override
                public void close() {}
            };
            return progress.tracking(keptOpen, Progress.UNKNOWN);
        }
        try {
            return progress.tracking(Files.newInputStream(Path.of(file)), Files.size(Path.of(file)));
        } catch (IOException e) {
            throw new FileException(file, e);
        }
    }

    /** Runs work that reports the fraction of it that is done, and shows that fraction in a progress bar. */
    final <T> T withProgress(Function<DoubleConsumer, T> work) {
        try (var progress = new Progress(console, "indexing")) {
            return work.apply(done -> {
                if (done == 0) {
                    progress.start(100);
                }
                progress.show(Math.round(100 * done), 100);
            });
        }
    }

    /** Writes the result where the user asked for it. */
    final void write(SafeFile.Content content) throws FileException {
        write(content, path -> SafeFile.write(path, content));
    }

    /** Saves a result in a way that may depend on the file's name. */
    interface Saver {
        void saveTo(Path path) throws FileException;
    }

    /** Prints the content, or has the saver write the file that the user asked for. */
    final void write(SafeFile.Content content, Saver saver) throws FileException {
        Path target = target();
        if (target == null) {
            print(content);
            return;
        }
        stopwatch.start(Stopwatch.Stage.WRITE);
        try {
            saver.saveTo(target);
        } catch (FileException e) {
            throw unlessPipeClosed(e, target);
        }
    }

    /** Writes to standard output. */
    final void print(SafeFile.Content content) throws FileException {
        stopwatch.start(Stopwatch.Stage.WRITE);
        try {
            content.writeTo(new TextOutput(console.out()));
        } catch (IOException e) {
            throw unlessPipeClosed(new FileException("standard output", e), console.outPath());
        }
    }

    private static FileException unlessPipeClosed(FileException failure, Path target) {
        if (Console.isClosedPipe(failure, target)) {
            throw new ClosedPipe();
        }
        return failure;
    }

    /** Ends a command quietly, because nobody is reading its output. */
    @SuppressWarnings("serial")
    private static final class ClosedPipe extends RuntimeException {}
}
