package dev.phasic.formats.graph;

import dev.phasic.algorithms.internal.ByteNumbering;
import dev.phasic.algorithms.internal.Slices;
import dev.phasic.formats.text.Bytes;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Lines;
import dev.phasic.hashtable.LongNumbering;
import dev.phasic.parallel.Find;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Bits;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Assigns vertex numbers to the names of the edges' endpoints. If all names are integers with no plus sign or leading
 * zeros, they are numbered in order of value, and otherwise in order of first appearance.
 */
final class VertexNumbering {
    private static final int MAX_DIGITS = 20;
    private static final Pattern PLAIN = Pattern.compile("0|-?[1-9]\\d{0,18}");

    /** An integer as pandas and R may write it: 2.0, 1e+05 or 1.2e+07. */
    private static final Pattern WHOLE = Pattern.compile("(" + PLAIN + ")(\\.0)?|-?[1-9](\\.\\d{1,18})?[eE]\\+\\d\\d");

    private final List<long[]> integers = new ArrayList<>();
    private final ByteNumbering words = new ByteNumbering();
    private final List<int[]> vertices = new ArrayList<>();

    /** The vertex number of each endpoint, in one array for each batch, and the name of each vertex. */
    record Result(int vertexCount, List<int[]> vertices, VertexNames names) {}

    /**
     * Receives the field that names an endpoint. The endpoints of row {@code i} have the indices {@code 2 * i} and
     * {@code 2 * i + 1}. Several threads may call it at once.
     */
    interface Ends {
        void take(Fields row, int field, int end);
    }

    /**
     * Adds a batch of edges if all names so far, including the batch's, are integers, and returns whether it did. The
     * {@code reader} must pass each endpoint of the batch to the {@link Ends} that it is given.
     */
    boolean addIntegers(Lines batch, Consumer<Ends> reader) {
        if (words.size() > 0) {
            return false;
        }
        long[] values = new long[2 * batch.count()];
        try {
            reader.accept((row, field, end) -> values[end] = parsePlain(row, field));
        } catch (NumberFormatException notPlain) {
            return false;
        }
        return values.length == 0 || integers.add(values);
    }

    /**
     * Adds a batch of rows with any names. The {@code reader} must pass each endpoint to the {@link Ends} that it is
     * given, and return the indices of the rows that had no endpoints, in ascending order.
     */
    void addNames(Lines batch, Function<Ends, int[]> reader) {
        int count = 2 * batch.count();
        integers.forEach(values -> vertices.add(words.numberAll(asDecimalText(values))));
        integers.clear();
        int[] starts = new int[count];
        int[] ends = new int[count];
        int[] skipped = reader.apply((row, field, end) -> {
            row.requireName(field, "vertex");
            starts[end] = row.start(field);
            ends[end] = row.end(field);
        });
        vertices.add(words.numberAll(new Slices(batch.bytes(), without(skipped, starts), without(skipped, ends))));
    }

    /** Returns an array that has two entries for each row, without the entries of the skipped rows. */
    private static int[] without(int[] skipped, int[] ends) {
        if (skipped.length == 0) {
            return ends;
        }
        int rows = ends.length / 2;
        int[] kept = new int[2 * (rows - skipped.length)];
        for (int gap = 0, from = 0; gap <= skipped.length; gap++) {
            int to = gap < skipped.length ? skipped[gap] : rows;
            System.arraycopy(ends, 2 * from, kept, 2 * (from - gap), 2 * (to - from));
            from = to + 1;
        }
        return kept;
    }

    /**
     * Parses a name as an integer. It throws {@link NumberFormatException} for a name such as 007, +7 or -0 too,
     * because that would not be printed as it was written.
     */
    private static long parsePlain(Fields row, int field) {
        if (!row.has(field)) {
            throw new NumberFormatException();
        }
        byte[] bytes = row.bytes();
        int from = row.start(field);
        if (bytes[from] <= '0' && row.end(field) - from > 1 && (bytes[from] != '-' || bytes[from + 1] == '0')) {
            throw new NumberFormatException();
        }
        return Bytes.parseLong(bytes, from, row.end(field));
    }

    private static Slices asDecimalText(long[] values) {
        var text = new Slices(new byte[MAX_DIGITS * values.length], new int[values.length], new int[values.length]);
        Parallel.forEach(0, values.length, i -> {
            byte[] digits = Long.toString(values[i]).getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(digits, 0, text.bytes(), MAX_DIGITS * i, digits.length);
            text.starts()[i] = MAX_DIGITS * i;
            text.ends()[i] = MAX_DIGITS * i + digits.length;
        });
        return text;
    }

    Result finish() {
        if (integers.isEmpty() && !addWholeDecimals()) {
            return new Result(words.size(), vertices, VertexNames.of(words));
        }
        long count = integers.stream().mapToLong(batch -> batch.length).sum();
        long least = Reduce.longs(
                integers.size(), i -> Arrays.stream(integers.get(i)).min().orElseThrow(), Long.MAX_VALUE, Math::min);
        long greatest = Reduce.longs(
                integers.size(), i -> Arrays.stream(integers.get(i)).max().orElseThrow(), Long.MIN_VALUE, Math::max);
        boolean dense = Long.compareUnsigned(greatest - least, Math.min(count, Integer.MAX_VALUE / 2)) < 0;
        long[] names = dense ? rankDense(least, (int) (greatest - least) + 1) : rankSparse();
        return new Result(names.length, vertices, VertexNames.ascending(names));
    }

    /**
     * Converts the names to integers if all are whole numbers and at least one is written as a plain integer, and
     * returns whether it did. Otherwise one vertex could have two names: a data frame writes 2 as 2.0 in a column that
     * once had a missing value, and R writes 100000 as 1e+05.
     */
    private boolean addWholeDecimals() {
        VertexNames names = VertexNames.of(words);
        if (Find.first(words.size(), word -> !WHOLE.matcher(names.name(word)).matches()) >= 0
                || Find.first(
                                words.size(),
                                word -> PLAIN.matcher(names.name(word)).matches())
                        < 0) {
            return false;
        }
        long[] values;
        try {
            values = Tabulate.longs(words.size(), word -> new BigDecimal(names.name(word)).longValueExact());
        } catch (ArithmeticException notLong) {
            return false;
        }
        vertices.stream()
                .filter(batch -> batch.length > 0)
                .forEach(batch -> integers.add(Tabulate.longs(batch.length, i -> values[batch[i]])));
        vertices.clear();
        return true;
    }

    /**
     * Ranks values that lie in a narrow range, and returns the distinct values in ascending order. It marks them in a
     * bit set over the range, which is compact enough to stay in cache. A value's rank is the number of set bits before
     * its own.
     */
    private long[] rankDense(long least, int range) {
        var used = new Bits(range);
        Parallel.forEach(0, integers.size(), 1, batch -> {
            for (long value : integers.get(batch)) {
                if (!used.contains((int) (value - least))) {
                    used.add((int) (value - least), true);
                }
            }
        });
        int[] before = Tabulate.ints(used.wordCount(), word -> Long.bitCount(used.word(word)));
        Scan.exclusive(before);
        int[][] ranked = new int[integers.size()][];
        Parallel.forEach(0, ranked.length, 1, batch -> {
            long[] values = integers.set(batch, new long[0]);
            ranked[batch] = new int[values.length];
            for (int i = 0; i < values.length; i++) {
                int offset = (int) (values[i] - least);
                ranked[batch][i] = before[offset >>> 6] + Long.bitCount(used.word(offset >>> 6) & ~(-1L << offset));
            }
        });
        vertices.addAll(List.of(ranked));
        int[] offsets = used.toArray();
        return Tabulate.longs(offsets.length, rank -> least + offsets[rank]);
    }

    /**
     * Numbers the values by first appearance, a batch at a time to bound the memory, and then sorts the distinct ones.
     */
    private long[] rankSparse() {
        var distinct = new LongNumbering();
        for (int batch = 0; batch < integers.size(); batch++) {
            vertices.add(distinct.numberAll(integers.set(batch, new long[0])));
        }
        long[] values = distinct.keys();
        int[] order = Sort.indices(values);
        long[] names = new long[order.length];
        int[] ranks = new int[order.length];
        Parallel.forEach(0, order.length, rank -> {
            names[rank] = values[order[rank]];
            ranks[order[rank]] = rank;
        });
        Parallel.forEach(
                0, vertices.size(), 1, batch -> Arrays.setAll(vertices.get(batch), i -> ranks[vertices.get(batch)[i]]));
        return names;
    }
}
