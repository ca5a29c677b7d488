package dev.phasic.formats.graph;

import dev.phasic.algorithms.internal.ByteDictionary;
import dev.phasic.algorithms.internal.Slices;
import dev.phasic.formats.text.Bytes;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.Sort;
import dev.phasic.parallel.Tabulate;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Numbers the names at the ends of edges: by value if all are plainly written integers, and else by first appearance.
 */
final class Numbering {
    private static final int MAX_DIGITS = 20;
    private static final Pattern WHOLE = Pattern.compile("(0|-?[1-9]\\d{0,17})(\\.0)?");

    private final List<long[]> integers = new ArrayList<>();
    private final ByteDictionary words = new ByteDictionary();
    private final List<int[]> vertices = new ArrayList<>();

    /** The vertices of the names in batches, and the name of each vertex. */
    record Result(int vertexCount, List<int[]> vertices, VertexNames names) {}

    void add(Slices names) {
        if (names.count() == 0) {
            return;
        }
        if (words.size() == 0 && addIntegers(names)) {
            return;
        }
        integers.forEach(batch -> vertices.add(words.add(written(batch))));
        integers.clear();
        vertices.add(words.add(names));
    }

    private boolean addIntegers(Slices names) {
        long[] values = new long[names.count()];
        var plain = new AtomicBoolean(true);
        Parallel.forEachRange(0, values.length, (from, to) -> {
            try {
                for (int i = from; i < to; i++) {
                    values[i] = parsePlain(names.bytes(), names.starts()[i], names.ends()[i]);
                }
            } catch (NumberFormatException notPlain) {
                plain.set(false);
            }
        });
        return plain.get() && integers.add(values);
    }

    /** A name such as 007, +7 or -0 would not print back as it was written. */
    private static long parsePlain(byte[] bytes, int from, int to) {
        if (bytes[from] <= '0' && to - from > 1 && (bytes[from] != '-' || bytes[from + 1] == '0')) {
            throw new NumberFormatException();
        }
        return Bytes.parseLong(bytes, from, to);
    }

    private static Slices written(long[] values) {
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

    /** A data frame writes 2 as 2.0 in a column that once had a gap, so one vertex can have both names. */
    private boolean addWholeDecimals() {
        VertexNames names = VertexNames.of(words);
        if (!IntStream.range(0, words.size())
                        .allMatch(word -> WHOLE.matcher(names.name(word)).matches())
                || IntStream.range(0, words.size())
                        .allMatch(word -> names.name(word).contains("."))) {
            return false;
        }
        long[] values = Tabulate.longs(
                words.size(), word -> Long.parseLong(names.name(word).replace(".0", "")));
        vertices.stream()
                .filter(batch -> batch.length > 0)
                .forEach(batch -> integers.add(Tabulate.longs(batch.length, i -> values[batch[i]])));
        vertices.clear();
        return true;
    }

    /** Marks the values in an array that spans their range. */
    private long[] rankDense(long least, int range) {
        boolean[] used = new boolean[range];
        Parallel.forEach(0, integers.size(), 1, batch -> {
            for (long value : integers.get(batch)) {
                if (!used[(int) (value - least)]) {
                    used[(int) (value - least)] = true;
                }
            }
        });
        int[] offsets = Pack.indices(used);
        long[] names = new long[offsets.length];
        int[] ranks = new int[range];
        Parallel.forEach(0, offsets.length, rank -> {
            names[rank] = least + offsets[rank];
            ranks[offsets[rank]] = rank;
        });
        int[][] ranked = new int[integers.size()][];
        Parallel.forEach(0, ranked.length, 1, batch -> {
            long[] values = integers.set(batch, new long[0]);
            ranked[batch] = new int[values.length];
            for (int i = 0; i < values.length; i++) {
                ranked[batch][i] = ranks[(int) (values[i] - least)];
            }
        });
        vertices.addAll(List.of(ranked));
        return names;
    }

    /**
     * Numbers the values by first appearance, a batch at a time to bound the memory, and then sorts the distinct ones.
     */
    private long[] rankSparse() {
        var distinct = new ByteDictionary();
        for (int batch = 0; batch < integers.size(); batch++) {
            vertices.add(distinct.add(Slices.ofLongs(integers.set(batch, new long[0]))));
        }
        long[] values = Tabulate.longs(distinct.size(), i -> Slices.longAt(distinct.bytes(i), distinct.start(i)));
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
