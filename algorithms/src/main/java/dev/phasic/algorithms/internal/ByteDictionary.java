package dev.phasic.algorithms.internal;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.words.WordTable;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.WordSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers byte strings in first-seen order, a batch at a time, and keeps one copy of each. No object is made for a
 * string: the table's words point into flat pages. One thread calls it, and each batch is processed in parallel.
 */
public final class ByteDictionary {
    private static final Hasher64 HASHER = Hashing.komihash5_0();
    private static final int UNKNOWN = (int) PhaseTable.ABSENT;

    /** A payload that matches any string with the same hash. */
    private static final int ANY = Integer.MIN_VALUE;

    private final WordTable table = new WordTable(new Strings(), TableOptions.growing());
    private final List<byte[]> pages = new ArrayList<>();

    /** For each string its page, start and end, side by side so that they share a cache line. */
    private int[] locations = new int[0];

    /** For each string its head and neck. Most lines are short, and are then known without a look at their page. */
    private long[] beginnings = new long[0];

    private int size;
    private Slices batch = new Slices(new byte[0], new int[0], new int[0]);

    /** Returns the number of each string, adding those that are new. */
    public int[] add(Slices strings) {
        batch = strings;
        int[] hashes = new int[strings.count()];
        int[] numbers = new int[strings.count()];
        WordSource probes = (from, to, words) -> {
            for (int i = from; i < to; i++) {
                long word = WordKind.pointer(hash(strings, i), ANY);
                hashes[i] = (int) (word >>> Integer.SIZE);
                words[i - from] = word;
            }
        };
        table.findEach(numbers.length, probes, (candidates, count, at) -> {
            prefetch(candidates, count, at);
            for (int i = 0; i < count; i++) {
                numbers[at + i] = confirm((int) candidates[i], at + i, hashes[at + i]);
            }
        });
        addUnknown(Pack.indices(numbers.length, i -> numbers[i] == UNKNOWN), hashes, numbers);
        return numbers;
    }

    private static long hash(Slices strings, int index) {
        return strings.length(index) <= Slices.SHORT
                ? HASHER.hashLongLongToLong(strings.head(index), strings.neck(index))
                : HASHER.hashBytesToLong(strings.bytes(), strings.starts()[index], strings.length(index));
    }

    /** Reads what {@link #confirm} will need, in loops short enough for the cache misses to overlap. */
    private void prefetch(long[] candidates, int count, int at) {
        long sum = 0;
        int longStrings = 0;
        for (int i = 0; i < count && size > 0; i++) {
            sum += beginnings[2 * Math.max(0, (int) candidates[i])];
            longStrings += (Slices.SHORT - batch.length(at + i)) >>> 31;
        }
        for (int i = 0; i < count && longStrings > count / 8; i++) {
            int number = Math.max(0, (int) candidates[i]);
            sum += bytes(number)[start(number)];
        }
        Prefetch.keep(sum);
    }

    /** Returns the number of a string of the batch, given some string with its hash. */
    private int confirm(int candidate, int index, int hash) {
        return candidate == UNKNOWN || matches(candidate, index)
                ? candidate
                : (int) table.payload(WordKind.pair(hash, ~index));
    }

    private boolean matches(int number, int index) {
        return beginnings[2 * number] == batch.head(index)
                && beginnings[2 * number + 1] == batch.neck(index)
                && (batch.length(index) <= Slices.SHORT || compare(number, ~index) == 0);
    }

    private int compare(int a, int b) {
        return Arrays.compare(bytes(a), start(a), end(a), bytes(b), start(b), end(b));
    }

    private void addUnknown(int[] unknown, int[] hashes, int[] numbers) {
        // Each string's copies meet in a table of their own, which keeps the first.
        WordSource probes = (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = WordKind.pair(hashes[unknown[i]], ~unknown[i]);
            }
        };
        var copies = new WordTable(new Strings(), TableOptions.fixed(unknown.length));
        copies.insertAll(unknown.length, probes);
        int[] firsts = new int[unknown.length];
        copies.findEach(unknown.length, probes, into(firsts));

        int[] fresh = Pack.ints(unknown, i -> ~firsts[i] == unknown[i]);
        int base = size;
        store(fresh, numbers);
        Parallel.forEach(0, unknown.length, i -> numbers[unknown[i]] = numbers[~firsts[i]]);
        table.insertAll(fresh.length, (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = WordKind.pair(hashes[fresh[i]], base + i);
            }
        });
    }

    /** Copies strings of the batch to a new page, and gives them the next numbers. */
    private void store(int[] fresh, int[] numbers) {
        if (fresh.length > TableOptions.MAX_SIZE - size) {
            throw new IllegalStateException("there are more than " + TableOptions.MAX_SIZE + " different strings");
        }
        int[] starts = Tabulate.ints(fresh.length, i -> batch.length(fresh[i]));
        // The spare byte lets even an empty string be prefetched.
        byte[] page = new byte[Scan.exclusive(starts) + 1];
        if (3 * (size + fresh.length) > locations.length) {
            locations = Arrays.copyOf(locations, 3 * Math.min(TableOptions.MAX_SIZE, 2 * (size + fresh.length)));
            beginnings = Arrays.copyOf(beginnings, locations.length / 3 * 2);
        }
        Parallel.forEach(0, fresh.length, i -> {
            int length = batch.length(fresh[i]);
            System.arraycopy(batch.bytes(), batch.starts()[fresh[i]], page, starts[i], length);
            numbers[fresh[i]] = size + i;
            beginnings[2 * (size + i)] = batch.head(fresh[i]);
            beginnings[2 * (size + i) + 1] = batch.neck(fresh[i]);
            locations[3 * (size + i)] = pages.size();
            locations[3 * (size + i) + 1] = starts[i];
            locations[3 * (size + i) + 2] = starts[i] + length;
        });
        pages.add(page);
        size += fresh.length;
    }

    private static PhaseTable.Findings into(int[] array) {
        return (payloads, count, at) -> {
            for (int i = 0; i < count; i++) {
                array[at + i] = (int) payloads[i];
            }
        };
    }

    public int size() {
        return size;
    }

    /** Returns the strings' numbers in an order that depends on the set of strings alone. */
    public int[] tableOrder() {
        return table.halves(0);
    }

    /** Returns the array that holds a string. Here and below, {@code ~i} stands for string {@code i} of the batch. */
    public byte[] bytes(int number) {
        return number < 0 ? batch.bytes() : pages.get(locations[3 * number]);
    }

    public int start(int number) {
        return number < 0 ? batch.starts()[~number] : locations[3 * number + 1];
    }

    public int end(int number) {
        return number < 0 ? batch.ends()[~number] : locations[3 * number + 2];
    }

    private final class Strings extends WordKind {
        Strings() {
            super(Integer.SIZE);
        }

        @Override
        public int compare(long left, long right) {
            return (int) right == ANY ? 0 : ByteDictionary.this.compare((int) left, (int) right);
        }

        /** The earlier of two strings of the batch has the larger complement. */
        @Override
        public long merge(long resident, long arriving) {
            return Math.max(resident, arriving);
        }
    }
}
