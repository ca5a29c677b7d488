package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.internal.Blocks;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The deterministic table of 64-bit words. It trusts its caller to keep the phases apart. */
public final class WordTable implements PhaseTable {

    /*
     * A set that single inserts have made grow past the caches is likely to get many more, so for the rest of that
     * phase they wait in a backlog and go in by batches. The first delete or read ends the growth by draining it, and
     * others wait for that as they would for a copy. The array is at most half full, and the backlog fills at most
     * another quarter. For a fixed set, see BatchedInserts.
     */

    private static final int SLOTS_PER_TILE = 1 << 10;

    /** For fewer words than this, estimating the keys costs more than growing step by step. */
    private static final int FEW_WORDS = 1 << 16;

    private static final int CACHED_SLOTS = 1 << 17;

    private final WordKind kind;
    private final long keyMask;
    private final Storage<WordSlots> storage;
    private final ZeroKey zero = new ZeroKey();
    private final Backlog backlog = new Backlog(Stripes.MAX, this::insertBacklog);

    /**
     * Stores words in an array.
     *
     * @param <A> the type of array
     */
    @FunctionalInterface
    private interface Sink<A> {
        /** Stores the first {@code count} words from index {@code at} on. */
        void store(long[] words, int count, A array, int at);
    }

    public WordTable(WordKind kind, TableOptions options) {
        this.kind = kind;
        int sampling = WordSlots.samplingFor(options);
        storage = new Storage<>(
                options, sampling, (capacity, gate) -> new WordSlots(capacity, gate, kind, options.seed(), sampling));
        keyMask = storage.slots().scrambler.keyMask();
    }

    @Override
    public void insert(long word) {
        WordSlots slots = storage.slots();
        if (slots.capacity == Storage.MAX_CAPACITY) {
            // This array can fill up, and the insert that finds it full must be the one to throw.
            drained();
        } else if (backlog.offer(word)) {
            return;
        }
        if (!slots.insertAtHome(slots.scrambler.scramble(word))) {
            insertByProbing(word);
            openBacklogIfGrownFrom(slots);
        }
    }

    /** Only bare keys may wait, since a combiner has to throw in the call that gave it the value. */
    private void openBacklogIfGrownFrom(WordSlots before) {
        if (storage.slots().capacity > before.capacity
                && keyMask == -1
                && !Grain.covers(CACHED_SLOTS, before.capacity)) {
            backlog.open(before.capacity / 2);
        }
    }

    private boolean insertBacklog(long[] words) {
        WordSlots slots = storage.slots();
        slots.batches.scrambleAndPrefetch(words, words.length);
        insertBatch(slots, words, 0, words.length);
        return true;
    }

    /** Returns the storage, with every key in it. */
    private Storage<WordSlots> drained() {
        if (backlog.isOpen()) {
            backlog.drain(this::insertOnCredit);
        }
        return storage;
    }

    /** Inserts a key from a backlog. It never grows the array, since no backlog holds more than would fit. */
    void insertOnCredit(long word) {
        for (WordSlots slots = storage.slots();
                !slots.tryInsertOnCredit(slots.scrambler.scramble(word));
                slots = storage.slots()) {
            storage.helpUntilOpen(slots);
        }
    }

    private void insertByProbing(long word) {
        if (isZeroKey(word)) {
            zero.insert(word, kind);
            return;
        }
        while (true) {
            WordSlots slots = storage.slots();
            long scrambled = slots.scrambler.scramble(word);
            if (slots.tryInsert(scrambled)) {
                storage.relieveIfCrowded(slots);
                return;
            }
            if (!storage.makeRoom(slots) && slots.find(scrambled) == WordSlots.EMPTY) {
                throw storage.full();
            }
        }
    }

    public void delete(long word) {
        if (isZeroKey(word)) {
            zero.delete();
        } else if (storage.grows()) {
            deleteThroughGate(word);
        } else {
            WordSlots slots = storage.slots();
            long scrambled = slots.scrambler.scramble(word);
            if (!slots.deleteAtHome(scrambled)) {
                slots.deleteInPlace(scrambled);
            }
        }
    }

    private void deleteThroughGate(long word) {
        while (true) {
            WordSlots slots = drained().slots();
            long scrambled = slots.scrambler.scramble(word);
            int position = slots.locate(scrambled);
            if (position < 0) {
                return;
            }
            int pass = slots.admit(0);
            if (pass != Gate.REFUSED) {
                storage.leaveAfterDelete(slots, pass, slots.remove(scrambled, position) == 1);
                return;
            }
            storage.helpUntilOpen(slots);
        }
    }

    @Override
    public long payload(long word) {
        WordSlots slots = drained().slots();
        return slots.payload(slots.scrambler.scramble(word), zero);
    }

    public int size() {
        return drained().slots().size() + zero.count();
    }

    @Override
    public void insertAll(int length, WordSource source) {
        Gate gate = drained().slots().gate;
        if (storage.grows() && length > gate.tickets() - gate.taken() && !Grain.covers(FEW_WORDS, length)) {
            storage.reserve(DistinctEstimate.of(length, source, keyMask));
        }
        WordBatches.forEach(storage, length, source, this::insertBatch);
    }

    private void insertBatch(WordSlots slots, long[] words, int from, int to) {
        if (!tryInsertBatch(slots, words, from, to)) {
            for (int i = from; i < to; i++) {
                insertByProbing(slots.scrambler.unscramble(words[i]));
            }
        }
    }

    /** Inserts scrambled words, unless the gate turns them all away. */
    boolean tryInsertBatch(WordSlots slots, long[] words, int from, int to) {
        var triage = new BatchProbes.Triage();
        int pass = slots.admit(to - from);
        if (pass == Gate.REFUSED) {
            return false;
        }
        try {
            slots.batches.fillHomes(words, from, to, triage);
            for (int i = from; i < triage.pendingEnd; i++) {
                long word = words[i];
                if (isZeroKey(word)) {
                    zero.insert(word, kind);
                } else {
                    triage.counted += slots.place(word, slots.home(word));
                }
            }
        } finally {
            slots.gate.leave(pass, to - from - triage.counted);
        }
        storage.relieveIfCrowded(slots);
        return true;
    }

    public void deleteAll(int length, WordSource source) {
        WordBatches.forEach(drained(), length, source, this::deleteBatch);
        storage.shrinkIfSparse();
    }

    private void deleteBatch(WordSlots slots, long[] words, int from, int to) {
        var triage = new BatchProbes.Triage();
        int pass = slots.admit(0);
        if (pass == Gate.REFUSED) {
            for (int i = from; i < to; i++) {
                delete(slots.scrambler.unscramble(words[i]));
            }
            return;
        }
        try {
            slots.batches.emptyHomes(words, from, to, triage);
            for (int i = from; i < triage.pendingEnd; i++) {
                long word = words[i];
                if (isZeroKey(word)) {
                    zero.delete();
                } else {
                    int position = slots.locate(word);
                    triage.counted += position < 0 ? 0 : slots.remove(word, position);
                }
            }
        } finally {
            slots.gate.leave(pass, triage.counted);
        }
    }

    @Override
    public void findEach(int length, WordSource source, Findings findings) {
        WordBatches.transform(
                drained(),
                length,
                source,
                (slots, words, from, to) -> slots.batches.findAll(words, from, to, zero),
                findings);
    }

    public boolean[] containsEach(int length, WordSource source) {
        boolean[] found = new boolean[length];
        findEach(length, source, (payloads, count, at) -> {
            for (int i = 0; i < count; i++) {
                found[at + i] = payloads[i] != ABSENT;
            }
        });
        return found;
    }

    @Override
    public long[] elements() {
        return elements(long[]::new, (words, count, array, at) -> System.arraycopy(words, 0, array, at, count));
    }

    @Override
    public int[] halves(int shift) {
        return elements(int[]::new, (words, count, array, at) -> {
            for (int i = 0; i < count; i++) {
                array[at + i] = (int) (words[i] >>> shift);
            }
        });
    }

    private <A> A elements(IntFunction<A> allocator, Sink<A> sink) {
        WordSlots slots = drained().settled();
        Blocks blocks = slots.blocks();
        int[] offsets = blocks.offsets(slots::count);
        int first = zero.count();
        A array = allocator.apply(first + offsets[blocks.count()]);
        sink.store(new long[] {zero.payloadOr(0)}, first, array, 0);
        blocks.forEach((block, from, to) -> {
            long[] tile = new long[Math.min(SLOTS_PER_TILE, to - from)];
            int at = first + offsets[block];
            for (int start = from; start < to; start += tile.length) {
                int count = slots.pack(start, Math.min(to, start + tile.length), tile);
                sink.store(tile, count, array, at);
                at += count;
            }
        });
        return array;
    }

    /** Scrambling keeps the key 0, so this serves for words of either form. */
    private boolean isZeroKey(long word) {
        return (word & keyMask) == 0;
    }

    /** Returns the array of a fixed table, which is never replaced, or null. */
    @Nullable
    WordSlots fixedSlots() {
        return storage.grows() ? null : storage.slots();
    }

    Storage<WordSlots> storage() {
        return storage;
    }
}
