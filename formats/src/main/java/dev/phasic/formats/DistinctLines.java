package dev.phasic.formats;

import dev.phasic.algorithms.internal.ByteNumbering;
import dev.phasic.algorithms.internal.Slices;
import dev.phasic.algorithms.internal.Tally;
import dev.phasic.formats.text.BadInput;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.FileSystemQuirks;
import dev.phasic.formats.text.Lines;
import dev.phasic.formats.text.NumberLines;
import dev.phasic.formats.text.Row;
import dev.phasic.formats.text.SafeFile;
import dev.phasic.formats.text.TextInput;
import dev.phasic.formats.text.TextOutput;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Removes duplicate lines from files and streams, in parallel, as {@code phasic dedup} does. The result equals that of
 * adding each line in turn to a {@code LinkedHashSet}, unless {@link Option#TABLE_ORDER} is given.
 *
 * <pre>{@code
 * var lines = new DistinctLines(DistinctLines.Option.COUNT).add(monday).add(tuesday);
 * lines.line(0) + " occurs " + lines.count(0) + " times";
 * lines.write(Path.of("counts.tsv"));
 * }</pre>
 *
 * <p>Input may be compressed, and may be UTF-16. Lines end in LF or CRLF, or in CR where there is no LF, and are
 * compared as bytes. The work is linear in the input, and the memory in the distinct lines alone. One thread at a time
 * may add; when none does, any number may read.
 */
public final class DistinctLines {
    private final Set<Option> options = EnumSet.noneOf(Option.class);
    private final ByteNumbering distinct = new ByteNumbering();
    private final Tally tally = new Tally();

    /** The lines' numbers in table order. It is computed on demand, and reset to null when lines are added. */
    private volatile int @Nullable [] tableOrder;

    /** The ways to read, order and write lines. They may be combined. */
    public enum Option {
        /** Keeps a count for each line, and writes it and a tab before the line. */
        COUNT,

        /**
         * Reads 64-bit integers and compares them by value. Blank lines are skipped, and each number is returned and
         * written without a plus sign or leading zeros.
         */
        NUMBERS,

        /**
         * Treats the input as raw bytes: only gzip is decompressed, UTF-16 is not converted, and only LF ends a line.
         */
        RAW,

        /**
         * Orders the lines as the hash table stores them. That order depends only on the set of lines, not on the order
         * of the input, but a later release may change it.
         */
        TABLE_ORDER
    }

    /** The two stages that alternate while lines are added. They are reported so that a caller can time them. */
    public enum Stage {
        /** Reading, decoding and splitting a batch of lines. */
        READ,

        /** Finding the duplicates in a batch. */
        COMPARE
    }

    /** Starts with no lines. */
    public DistinctLines(Option... options) {
        this.options.addAll(Arrays.asList(options));
    }

    /**
     * Adds a file's lines, and returns this. After a failure, some of the lines before it may have been added.
     *
     * @throws FileException if the file cannot be read, is an archive, or has a line that should be a number and is not
     */
    public DistinctLines add(Path file) throws IOException {
        try (InputStream stream = FileSystemQuirks.open(file)) {
            return add(file.toString(), stream);
        }
    }

    /** Does what {@link #add(Path)} does for the rest of a stream, which it leaves open. The name is for messages. */
    public DistinctLines add(String name, InputStream stream) throws IOException {
        return add(name, stream, stage -> {});
    }

    /** Does what {@link #add(String, InputStream)} does. The calling thread reports the start of each stage. */
    public DistinctLines add(String name, InputStream stream, Consumer<Stage> stages) throws IOException {
        InputStream keptOpen = new FilterInputStream(Objects.requireNonNull(stream, "stream")) {
            @Override
            public void close() {}
        };
        boolean raw = options.contains(Option.RAW);
        tableOrder = null;
        stages.accept(Stage.READ);
        try (TextInput input = raw ? TextInput.raw(name, keptOpen) : TextInput.of(name, keptOpen)) {
            if (!raw) {
                BinaryFormats.refusePacked(input);
            }
            addBatches(input, stages);
        } catch (BadInput e) {
            throw e.reason();
        }
        return this;
    }

    private void addBatches(TextInput input, Consumer<Stage> stages) throws FileException {
        var parser = new NumberLines();
        for (Lines lines = input.nextLines(); lines != null; lines = input.nextLines()) {
            Slices batch = options.contains(Option.NUMBERS) ? Slices.ofLongs(parser.parse(lines)) : lines.slices();
            stages.accept(Stage.COMPARE);
            int[] numbers = distinct.numberAll(batch);
            if (options.contains(Option.COUNT)) {
                tally.add(numbers, distinct.size());
            }
            stages.accept(Stage.READ);
        }
    }

    /** Returns the number of distinct lines. */
    public int size() {
        return distinct.size();
    }

    /**
     * Returns a line, counted from 0, without its end. Bytes that are not UTF-8 become U+FFFD.
     *
     * @throws IndexOutOfBoundsException if there is no such line
     */
    public String line(int index) {
        return new String(bytes(index), StandardCharsets.UTF_8);
    }

    /**
     * Returns a copy of a line's bytes, without its end.
     *
     * @throws IndexOutOfBoundsException if there is no such line
     */
    public byte[] bytes(int index) {
        int number = numberAt(index);
        return options.contains(Option.NUMBERS)
                ? Long.toString(valueOf(number)).getBytes(StandardCharsets.UTF_8)
                : Arrays.copyOfRange(distinct.bytes(number), distinct.start(number), distinct.end(number));
    }

    /**
     * Returns how often a line occurred.
     *
     * @throws IllegalStateException without {@link Option#COUNT}
     * @throws IndexOutOfBoundsException if there is no such line
     */
    public long count(int index) {
        if (!options.contains(Option.COUNT)) {
            throw new IllegalStateException("lines are counted only with DistinctLines.Option.COUNT");
        }
        return tally.count(numberAt(index));
    }

    /**
     * Writes the lines to a file, each ending in LF. The file may be one of the inputs. A failure leaves the old file
     * unchanged.
     *
     * @throws FileException if the file cannot be written
     */
    public void write(Path file) throws IOException {
        SafeFile.write(file, output -> writeTo(output.stream()));
    }

    /** Writes the lines to a stream, each ending in LF. It neither flushes nor closes the stream. */
    public void writeTo(OutputStream stream) throws IOException {
        int[] order = options.contains(Option.TABLE_ORDER) ? tableOrder() : null;
        new TextOutput(stream).rows(size(), (row, i) -> format(row, order == null ? i : order[i]));
    }

    private void format(Row row, int number) {
        if (options.contains(Option.COUNT)) {
            row.add(tally.count(number)).tab();
        }
        if (options.contains(Option.NUMBERS)) {
            row.add(valueOf(number));
        } else {
            row.add(distinct.bytes(number), distinct.start(number), distinct.end(number));
        }
    }

    private long valueOf(int number) {
        return Slices.longAt(distinct.bytes(number), distinct.start(number));
    }

    private int numberAt(int index) {
        Objects.checkIndex(index, size());
        return options.contains(Option.TABLE_ORDER) ? tableOrder()[index] : index;
    }

    /**
     * Returns the table order, computing it on first use. Threads that race here compute the same order, so there is no
     * lock. A lock could block the pool's threads while its holder runs a parallel loop.
     */
    private int[] tableOrder() {
        int[] order = tableOrder;
        if (order == null) {
            order = distinct.tableOrder();
            tableOrder = order;
        }
        return order;
    }
}
