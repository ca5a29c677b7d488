package dev.phasic.formats.text;

import dev.phasic.formats.FileException;
import java.util.ArrayList;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads a file as one sequence of words, ignoring where its lines break, as the PBBS formats require. */
public final class Tokens {
    private final RowReader reader;
    private @Nullable Lines rows;
    private int[] offsets = {0};
    private int taken;

    /** Receives a word, as a field of a row, together with its index in the current batch of words. */
    @FunctionalInterface
    public interface Consumer {
        void accept(Fields row, int field, int index);
    }

    /** Allocates room for a batch of {@code count} words, and returns the consumer that stores them. */
    @FunctionalInterface
    public interface Batch {
        Consumer of(int count);
    }

    public Tokens(RowReader reader) {
        this.reader = reader;
    }

    /** Takes up to {@code limit} words, a batch at a time and in parallel, and returns how many there were. */
    public long take(long limit, Batch batch) throws FileException {
        long total = 0;
        for (Lines lines = limit == 0 ? null : pending(); lines != null; lines = total == limit ? null : pending()) {
            int first = taken;
            int count = (int) Math.min(limit - total, offsets[offsets.length - 1] - first);
            Consumer consumer = batch.of(count);
            RowReader.forEach(lines, Separator.SPACES, (row, line) -> {
                for (int word = Math.max(first, offsets[line]);
                        word < Math.min(first + count, offsets[line + 1]);
                        word++) {
                    consumer.accept(row, word - offsets[line], word - first);
                }
            });
            taken += count;
            total += count;
        }
        return total;
    }

    /** Takes exactly the number of words that a header declared. */
    public void takeDeclared(long count, String what, Batch batch) throws FileException {
        long found = take(count, batch);
        if (found < count) {
            throw reader.error("the file ends after " + found + " of its " + count + " " + what);
        }
    }

    /** Takes one word and returns the parser's result for it. */
    public <T> T takeOne(String what, BiFunction<Fields, Integer, T> parser) throws FileException {
        var result = new ArrayList<T>();
        if (take(1, count -> (row, field, index) -> result.add(parser.apply(row, field))) == 0) {
            throw reader.error("the file ends before its " + what);
        }
        return result.get(0);
    }

    /** Refuses any further word. */
    public void requireEnd() throws FileException {
        take(1, count -> (row, field, index) -> {
            throw row.error("the file has more than its header declares");
        });
    }

    private @Nullable Lines pending() throws FileException {
        while (taken == offsets[offsets.length - 1]) {
            rows = reader.take(Long.MAX_VALUE);
            if (rows == null) {
                return null;
            }
            offsets = RowReader.offsets(rows, Fields::count);
            taken = 0;
        }
        return rows;
    }
}
