package dev.phasic.hashtable.internal.numbering;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.SlotsCopy;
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
@SuppressWarnings("try") // Lanes are opened only to be closed.
public abstract class NumberingTable<B> {
    /*
     * A call processes its keys a slice at a time, so that the slots which one phase reads are still in cache for the
     * next. Each slice goes through three phases:
     *
     * 1. A read phase finds the keys that already have a number.
     * 2. In an insert phase, each remaining key inserts a claim that holds its rank among those keys. Of equal keys,
     *    the table keeps the lowest rank, whichever thread comes first.
     * 3. A prefix sum over the winning claims gives the new numbers, which replace the claims in the slots.
     *
     * The call knows how many keys each phase can add, so it grows the slots beforehand and needs no Gate. If the call
     * fails, it deletes the words that it added.
     */

    private static final int SLICE_PER_THREAD = 1 << 15;
    private static final int MAX_SLICE = 1 << 20;

    /** Up to this many keys, the sequential loop is faster than the three phases. */
    private static final int FEW_KEYS = 1 << 8;

    private static final int GRAIN = 1 << 10;
    private static final int MIN_CAPACITY = 16;
    private static final int MAX_CAPACITY = 2 * TableOptions.MAX_SIZE;

    /** No other table uses this salt, so keys that arrive in another table's order do not cluster in these slots. */
    private static final int SALT = -2;

    protected final PhaseGuard guard;

    private final TableOptions options;
    private final Scrambler scrambler;
    private final ReentrantLock writeLock = new ReentrantLock();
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

    /** Returns whether the call's key at this index, whose hash is given, equals the key stored under the number. */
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

    /**
     * Drops the references to the keys numbered from {@code firstNumber} on. It must not allocate, since it may run
     * after an {@link OutOfMemoryError}.
     */
    protected void forget(int firstNumber) {}

    public final int size() {
        try (Lane phase = guard.enter(Operation.SIZE)) {
            return size;
        }
    }

    /** Returns the number, or throws if no key has it. */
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

    /** Returns the number of the key at index 0 of {@code keys}, or -1 if it has none. */
    public final int numberOf(B keys) {
        try (Lane phase = guard.enter(Operation.NUMBER_OF)) {
            return find(keys, 0, hash(keys, 0));
        }
    }

    private int find(B keys, int index, long hash) {
        long found = slots.find(word(hash), (seen, call, bits) -> hasNumber(call, index, bits, (int) seen), keys, hash);
        return found == Slots.EMPTY ? -1 : (int) found;
    }

    /** Returns the word for a hash, with 0 in place of the number. */
    private long word(long hash) {
        return WordKind.pointer(scrambler.scramble(hash), 0);
    }

    /** Returns the number of each of the first {@code count} keys, and gives the next numbers to those that are new. */
    public final int[] numberAll(B keys, int count) {
        writeLock.lock();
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
            writeLock.unlock();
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
     * Numbers the keys on the calling thread. New keys are stored only at the end, so until then a key with a new
     * number is read from the index where it first occurred in this call.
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
        storeNewKeys(keys, firsts.toIntArray());
        return numbers;
    }

    /** Makes sure that the slots have room for this many more keys. */
    private void growFor(int keys) {
        if (size + keys > keyLimit(slots.words.length)) {
            slots = SlotsCopy.of(slots, capacityFor(size + keys));
        }
    }

    /** Stores the keys at these indices under the next numbers, or throws if the table would be overfull. */
    private void storeNewKeys(B keys, int[] indices) {
        if (indices.length > (options.isFixed() ? options.size() : TableOptions.MAX_SIZE) - size) {
            throw Table.fullException(options);
        }
        if (indices.length > 0) {
            store(keys, indices, size, Math.min(TableOptions.MAX_SIZE, keyLimit(slots.words.length)));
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

    /** Returns the smallest power-of-two capacity that has room for this many keys, within the limits. */
    private static int capacityFor(int keys) {
        int capacity = MIN_CAPACITY;
        while (keyLimit(capacity) < keys && capacity < MAX_CAPACITY) {
            capacity *= 2;
        }
        return capacity;
    }

    private static int keyLimit(int capacity) {
        return capacity / 8 * 5;
    }

    /** A range of a call's keys, which goes through the three phases together. */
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
            storeNewKeys(keys, Tabulate.ints(winners.length, i -> start + unknown[winners[i]]));
            Parallel.forEach(0, unknown.length, rank -> numbers[start + unknown[rank]] = claims.numberOf(rank));
        }

        /**
         * Looks up the numbers of the keys in a range, and writes -1 for a key that has none. Each step runs on a whole
         * batch of keys before the next starts, so that the cache misses overlap.
         */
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

        /**
         * Checks that the candidate, a number found by hash bits alone, belongs to the key at this index. It nearly
         * always does. If not, a full search finds the right number.
         */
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
