package dev.phasic.hashtable.internal.numbering;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Copy;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.Table;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.phases.PhaseGuard;
import dev.phasic.parallel.Pack;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Tabulate;
import dev.phasic.parallel.internal.Callbacks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Numbers keys in the order in which they are first seen, on the deterministic table. A word is a key's hash above its
 * number, and a subclass keeps the keys by number.
 *
 * @param <B> the type that holds the keys of one call
 */
@SuppressWarnings("try") // A lane is held, not used.
public abstract class NumberingTable<B> {
    /*
     * A call takes its keys a slice at a time, so that the slots which one phase reads are in cache for the next:
     *
     *  1. A read phase finds the keys that have a number.
     *  2. In an insert phase, each other key claims a slot with its rank in the slice. Of equal keys, the table keeps
     *     the lowest rank, whichever thread comes first.
     *  3. A prefix sum over the claims that stayed gives the new numbers, which take their place in the slots.
     *
     * The call knows how many keys each phase can add, so it grows the slots beforehand and needs no gate. If it fails,
     * it deletes the words that it added.
     */

    private static final int SLICE_PER_THREAD = 1 << 15;
    private static final int MAX_SLICE = 1 << 20;

    /** So few keys are numbered sooner by the sequential loop than by the phases. */
    private static final int FEW_KEYS = 1 << 8;

    private static final int GRAIN = 1 << 10;
    private static final int MIN_CAPACITY = 16;
    private static final int MAX_CAPACITY = 2 * TableOptions.MAX_SIZE;

    /** No other table has this salt, so keys that come in a table's order do not crowd these slots. */
    private static final int SALT = -2;

    protected final PhaseGuard guard;

    private final TableOptions options;
    private final Scrambler scrambler;
    private final ReentrantLock turn = new ReentrantLock();
    private Slots slots;
    private int size;

    protected NumberingTable(TableOptions options) {
        this.options = options;
        guard = PhaseGuard.of(options.phases());
        scrambler = new Scrambler(Long.SIZE, options.seed(), SALT);
        slots = new Slots(new long[capacityFor(options.size())], Claims.NUMBERS);
    }

    /** Returns the hash of a key of the call. It need not be mixed. */
    protected abstract long hash(B keys, int index);

    /** Tells whether a key of the call, whose hash is given, is the one that has a number. */
    protected abstract boolean hasNumber(B keys, int index, long hash, int number);

    /** Orders two keys of the call whose hashes are equal, and returns 0 if they are one key. */
    protected abstract int compare(B keys, int left, int right);

    /** Reads the keys with these numbers into cache, for {@link #hasNumber}. */
    protected abstract void prefetch(int[] numbers, int count);

    /**
     * Stores the keys at these indices under the numbers from {@code firstNumber} on.
     *
     * @param room how many keys the table takes before it grows again
     */
    protected abstract void store(B keys, int[] indices, int firstNumber, int room);

    /** Lets go of what is stored under the numbers from {@code firstNumber} on. It must not allocate. */
    protected void forget(int firstNumber) {}

    public final int size() {
        try (Lane phase = guard.enter(Operation.SIZE)) {
            return size;
        }
    }

    /** Returns a number, and refuses one that no key has. */
    protected final int checkNumber(int number) {
        if (number < 0 || number >= size) {
            throw new IndexOutOfBoundsException("no key has the number " + number + ": there are " + size + " keys");
        }
        return number;
    }

    protected final void checkRange(int from, int to) {
        if (from < 0 || from > to || to > size) {
            throw new IndexOutOfBoundsException(
                    "cannot list the numbers from " + from + " up to " + to + ": there are " + size + " keys");
        }
    }

    /** Returns the number of the first key, or -1. */
    public final int numberOf(B keys) {
        try (Lane phase = guard.enter(Operation.NUMBER_OF)) {
            return find(keys, 0, hash(keys, 0));
        }
    }

    private int find(B keys, int index, long hash) {
        long found = slots.find(word(hash), (seen, call, bits) -> hasNumber(call, index, bits, (int) seen), keys, hash);
        return found == Slots.EMPTY ? -1 : (int) found;
    }

    /** Returns the word for a hash, without a number. */
    private long word(long hash) {
        return WordKind.pointer(scrambler.scramble(hash), 0);
    }

    /** Returns the number of each of the first {@code count} keys, and gives the next numbers to those that are new. */
    public final int[] numberAll(B keys, int count) {
        turn.lock();
        try (Lane phase = guard.enter(Operation.NUMBER_ALL)) {
            int oldSize = size;
            try {
                return count <= Parallel.grain(FEW_KEYS)
                        ? numberOneByOne(keys, count)
                        : Callbacks.callInParallelIfSafe(count, () -> numberSlices(keys, count));
            } catch (Throwable thrown) {
                truncate(oldSize);
                throw thrown;
            }
        } finally {
            turn.unlock();
        }
    }

    private int[] numberSlices(B keys, int count) {
        int[] numbers = new int[count];
        long[] hashes =
                new long[Math.min(count, Parallel.grain(Math.min(MAX_SLICE, SLICE_PER_THREAD * Parallel.threads())))];
        for (int from = 0, length; from < count; from += length) {
            length = Math.min(hashes.length, count - from);
            new Slice(keys, from, length, hashes, numbers).number();
        }
        return numbers;
    }

    /**
     * The sequential loop. The new keys are stored at its end, so until then a new number stands for its first index.
     */
    private int[] numberOneByOne(B keys, int count) {
        growFor(count);
        int[] numbers = new int[count];
        long[] hashes = new long[count];
        var firsts = new IntArrayList(count);
        for (int i = 0; i < count; i++) {
            int index = i;
            hashes[i] = hash(keys, i);
            Slots.KeyTest<B> isKey = (seen, call, hash) -> {
                int number = (int) seen;
                if (number < size) {
                    return hasNumber(call, index, hash, number);
                }
                int first = firsts.getInt(number - size);
                return hashes[first] == hash && compare(call, first, index) == 0;
            };
            long found = slots.find(word(hashes[i]), isKey, keys, hashes[i]);
            if (found == Slots.EMPTY) {
                found = word(hashes[i]) | (size + firsts.size());
                slots.insert(found, Slots.Count.IGNORED);
                firsts.add(i);
            }
            numbers[i] = (int) found;
        }
        admit(keys, firsts.toIntArray());
        return numbers;
    }

    /** Makes sure that the slots have room for so many more keys. */
    private void growFor(int keys) {
        if (size + keys > roomIn(slots.words.length)) {
            slots = Copy.of(slots, capacityFor(size + keys));
        }
    }

    /** Stores the keys at these indices under the next numbers, unless they are too many. */
    private void admit(B keys, int[] indices) {
        if (indices.length > (options.isFixed() ? options.size() : TableOptions.MAX_SIZE) - size) {
            throw Table.full(options);
        }
        if (indices.length > 0) {
            store(keys, indices, size, Math.min(TableOptions.MAX_SIZE, roomIn(slots.words.length)));
            size += indices.length;
        }
    }

    /** Deletes every claim, and every number from this one on. It calls no user code and allocates nothing. */
    private void truncate(int oldSize) {
        long[] words = slots.words;
        for (int slot = 0; slot < words.length; slot++) {
            while (words[slot] != Slots.EMPTY && Integer.compareUnsigned((int) words[slot], oldSize) >= 0) {
                slots.delete(words[slot], Slots.Count.IGNORED);
            }
        }
        forget(oldSize);
        size = oldSize;
    }

    /** Returns the least power of two of slots that has room for so many keys. */
    private static int capacityFor(int keys) {
        int capacity = MIN_CAPACITY;
        while (roomIn(capacity) < keys && capacity < MAX_CAPACITY) {
            capacity *= 2;
        }
        return capacity;
    }

    private static int roomIn(int capacity) {
        return capacity / 8 * 5;
    }

    /** Some consecutive keys of a call, on their way through the three phases. */
    private final class Slice {
        private final B keys;
        private final int start;
        private final int length;

        /** The hash of each key, from the slice's start. */
        private final long[] hashes;

        /** The result of the whole call. */
        private final int[] numbers;

        Slice(B keys, int start, int length, long[] hashes, int[] numbers) {
            this.keys = keys;
            this.start = start;
            this.length = length;
            this.hashes = hashes;
            this.numbers = numbers;
        }

        void number() {
            Parallel.forEachRange(start, start + length, GRAIN, this::findKnown);
            int[] unknown = Pack.indices(length, i -> numbers[start + i] < 0);
            if (unknown.length == 0) {
                return;
            }
            growFor(unknown.length);
            var claims = new Claims(unknown.length, (a, b) -> compareKeys(unknown[a], unknown[b]));
            claims.insertAll(slots.words, rank -> word(hashes[unknown[rank]]));
            int[] winners = claims.winners();
            claims.replaceByNumbers(slots, winners, size);
            admit(keys, Tabulate.ints(winners.length, i -> start + unknown[winners[i]]));
            Parallel.forEach(0, unknown.length, rank -> numbers[start + unknown[rank]] = claims.numberOf(rank));
        }

        /** Takes a batch through each step in turn, so that the cache misses overlap. An unknown key gets -1. */
        private void findKnown(int from, int to) {
            long[] words = new long[Batch.LENGTH];
            int[] places = new int[Batch.LENGTH];
            int[] candidates = new int[Batch.LENGTH];
            for (int first = from, count; first < to; first += count) {
                count = Math.min(Batch.LENGTH, to - first);
                for (int i = 0; i < count; i++) {
                    hashes[first + i - start] = hash(keys, first + i);
                    words[i] = word(hashes[first + i - start]);
                }
                slots.prefetchHomes(words, 0, count);
                int hits = 0;
                for (int i = 0; i < count; i++) {
                    long found = slots.findKeyBits(words[i]);
                    numbers[first + i] = -1;
                    places[hits] = first + i;
                    candidates[hits] = (int) found;
                    hits += (int) Slots.isUsed(found);
                }
                prefetch(candidates, hits);
                for (int hit = 0; hit < hits; hit++) {
                    confirm(places[hit], candidates[hit]);
                }
            }
        }

        /** A word with a key's hash bits is nearly always that key's. If not, a full search settles it. */
        private void confirm(int index, int candidate) {
            long hash = hashes[index - start];
            numbers[index] = hasNumber(keys, index, hash, candidate) ? candidate : find(keys, index, hash);
        }

        private int compareKeys(int left, int right) {
            int order = Long.compare(hashes[left], hashes[right]);
            return order != 0 ? order : compare(keys, start + left, start + right);
        }
    }
}
