package dev.phasic.algorithms.internal;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.numbering.NumberingTable;
import dev.phasic.hashtable.internal.words.PhaseTable;
import dev.phasic.hashtable.internal.words.Tables;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Scan;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Prefetch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers distinct byte strings in first-seen order, for lines and names read from files. It copies each distinct
 * string once into large shared arrays (pages), so there is no object for each string.
 */
public final class ByteNumbering extends NumberingTable<Slices> {
    private static final Hasher64 HASHER = Hashing.komihash5_0();

    private final List<byte[]> pages = new ArrayList<>();

    /** For each string its page, start and end, side by side so that they share a cache line. */
    private int[] locations = {};

    /**
     * The {@link Slices#firstWord} and {@link Slices#secondWord} of each string. They identify a short string
     * completely, so most comparisons need not read a page.
     */
    private long[] beginnings = {};

    public ByteNumbering() {
        super(TableOptions.growing());
    }

    /** Returns the number of each string, and gives the next numbers to those that are new. */
    public int[] numberAll(Slices strings) {
        return numberAll(strings, strings.count());
    }

    /** Returns the array that holds a string. */
    public byte[] bytes(int number) {
        return pages.get(locations[3 * number]);
    }

    public int start(int number) {
        return locations[3 * number + 1];
    }

    public int end(int number) {
        return locations[3 * number + 2];
    }

    /** Returns the strings' numbers in table order, which depends on the set of strings alone. */
    public int[] tableOrder() {
        WordKind strings =
                WordKind.pointers((a, b) -> Arrays.compare(bytes(a), start(a), end(a), bytes(b), start(b), end(b)));
        PhaseTable table = Tables.DETERMINISTIC.create(strings, size());
        table.insertFrom(size(), Batch.GRAIN, (number, out) -> {
            long hash = HASHER.hashBytesToLong(bytes(number), start(number), end(number) - start(number));
            out.accept(WordKind.pointer(hash, number));
        });
        long[] words = table.elements();
        return Tabulate.ints(words.length, i -> (int) words[i]);
    }

    @Override
    protected long hash(Slices strings, int index) {
        return strings.length(index) <= Slices.MAX_SHORT_LENGTH
                ? HASHER.hashLongLongToLong(strings.firstWord(index), strings.secondWord(index))
                : HASHER.hashBytesToLong(strings.bytes(), strings.starts()[index], strings.length(index));
    }

    @Override
    protected boolean hasNumber(Slices strings, int index, long hash, int number) {
        return beginnings[2 * number] == strings.firstWord(index)
                && beginnings[2 * number + 1] == strings.secondWord(index)
                && (strings.length(index) <= Slices.MAX_SHORT_LENGTH
                        || strings.compare(index, bytes(number), start(number), end(number)) == 0);
    }

    @Override
    protected int compare(Slices strings, int left, int right) {
        return strings.compare(left, strings.bytes(), strings.starts()[right], strings.ends()[right]);
    }

    @Override
    protected void prefetch(int[] numbers, int count) {
        long sum = 0;
        int longStrings = 0;
        for (int i = 0; i < count; i++) {
            longStrings += Slices.isLong(beginnings[2 * numbers[i] + 1]);
        }
        for (int i = 0; i < count && longStrings > count / 8; i++) {
            sum += bytes(numbers[i])[start(numbers[i])];
        }
        Prefetch.keep(sum + longStrings);
    }

    /** Copies the strings to a new page. */
    @Override
    protected void store(Slices strings, int[] indices, int firstNumber, int room) {
        if (locations.length < 3 * room) {
            beginnings = Arrays.copyOf(beginnings, 2 * room);
            locations = Arrays.copyOf(locations, 3 * room);
        }
        int[] starts = Tabulate.ints(indices.length, i -> strings.length(indices[i]));
        // The extra byte keeps the start of an empty string within the page, so that prefetch can read it.
        byte[] page = new byte[Scan.exclusive(starts) + 1];
        Parallel.forEach(0, indices.length, i -> {
            int index = indices[i];
            int number = firstNumber + i;
            System.arraycopy(strings.bytes(), strings.starts()[index], page, starts[i], strings.length(index));
            beginnings[2 * number] = strings.firstWord(index);
            beginnings[2 * number + 1] = strings.secondWord(index);
            locations[3 * number] = pages.size();
            locations[3 * number + 1] = starts[i];
            locations[3 * number + 2] = starts[i] + strings.length(index);
        });
        pages.add(page);
    }
}
