package dev.phasic.hashtable.internal.words;

import static dev.phasic.hashtable.internal.engine.Slots.EMPTY;

import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.Slots.Bits;
import dev.phasic.hashtable.internal.engine.Table;
import dev.phasic.hashtable.internal.engine.TableOrder;
import dev.phasic.hashtable.internal.local.LocalTotals;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The table whose words say everything: keys, packed pairs, or indices of records that the caller keeps. */
public final class WordTable extends Table implements PhaseTable, Slots.KeyTest<Bits> {
    /*
     * A single insert into a large table is a cache miss, and the next cannot start until the processor has looked past
     * the dozens of instructions between them. So a long run of bare keys waits in its lane, each with its ticket, and
     * goes in by batches. Pairs never wait, since a combiner has to throw in the call that gave it the value.
     */

    private static final int CACHED_SLOTS = 1 << 19;
    private static final int BUFFER = 128;

    final BatchProbes probes = new BatchProbes(this);
    final Scrambler scrambler;
    final ZeroKey zero = new ZeroKey();
    private final WordKind kind;
    private final long keyMask;
    private final int cachedSlots;

    public WordTable(WordKind kind, TableOptions options) {
        this(kind, options, Grain.of(CACHED_SLOTS));
    }

    /** Makes a table that batches single inserts once it has more slots than {@code cachedSlots}. */
    public WordTable(WordKind kind, TableOptions options, int cachedSlots) {
        this(kind, options, cachedSlots, SPARE_SHARE);
    }

    private WordTable(WordKind kind, TableOptions options, int cachedSlots, int spareShare) {
        super(kind, options, spareShare);
        this.cachedSlots = kind.keyBits() == Long.SIZE ? cachedSlots : Integer.MAX_VALUE;
        this.kind = kind;
        scrambler = new Scrambler(kind.keyBits(), options.seed(), 0);
        keyMask = scrambler.keyMask();
    }

    /** Returns a fixed table for experiments: it never batches single inserts, and may be filled to 31 slots in 32. */
    public static WordTable plain(WordKind kind, int slots) {
        return new WordTable(
                kind, TableOptions.fixed(slots / 2).withPhases(PhasePolicy.TRUSTED), Integer.MAX_VALUE, 32);
    }

    @Override
    public void insert(long word) {
        Lane phase = guard.enter(Operation.INSERT);
        try {
            insertScrambled(scrambler.scramble(word));
        } finally {
            guard.leave(phase);
        }
    }

    void insertScrambled(long word) {
        if (isZeroKey(word)) {
            zero.insert(word, kind);
        } else if (!tryInsert(slots(), word, 1)) {
            insertAfterRefusal(word);
        }
    }

    private boolean tryInsert(Slots seen, long word, int newKeys) {
        Lane lane = enter(seen, newKeys);
        if (lane == null) {
            return false;
        }
        try {
            // A program that reads after each insert would pay for a flush each time, so a run starts unbuffered.
            if (seen.words.length > cachedSlots && newKeys > 0 && lane.inserts++ >= cachedSlots >> 9) {
                buffer(seen, word, lane);
            } else {
                seen.insert(word, true, lane);
            }
            return true;
        } finally {
            lane.leave();
        }
    }

    private void buffer(Slots seen, long word, Lane lane) {
        if (lane.buffered == lane.buffer.length) {
            flush(seen, lane);
            lane.buffer = lane.buffer.length == 0 ? new long[BUFFER] : lane.buffer;
        }
        if (!buffering) {
            buffering = true;
        }
        lane.tickets--;
        lane.buffer[(int) lane.buffered++] = word;
    }

    @Override
    protected void flush(Slots seen, Lane lane) {
        int count = (int) lane.buffered;
        lane.buffered = 0;
        lane.tickets += count;
        seen.prefetchHomes(lane.buffer, count);
        probes.insertAll(seen, lane.buffer, 0, count, lane);
    }

    private void insertAfterRefusal(long word) {
        boolean full;
        do {
            full = !makeRoom(slots());
            if (full && payloadOfScrambled(word) == ABSENT) {
                throw full();
            }
        } while (!tryInsert(slots(), word, full ? 0 : 1));
    }

    public void delete(long word) {
        Lane phase = guard.enter(Operation.DELETE);
        try {
            Lane lane = enterToDelete();
            try {
                deleteScrambled(scrambler.scramble(word), lane);
            } finally {
                leaveAfterDeletes(lane);
            }
        } finally {
            guard.leave(phase);
        }
    }

    void deleteScrambled(long word, Lane lane) {
        if (isZeroKey(word)) {
            zero.delete();
        } else {
            slots().delete(word, this, Bits.ONLY, word, lane);
        }
    }

    @Override
    public long payload(long word) {
        return payload(Operation.GET, word);
    }

    /** Returns the payload stored with this word's key, or {@link #ABSENT}. */
    public long payload(Operation operation, long word) {
        Lane phase = guard.enter(operation);
        try {
            flushLanes();
            return payloadOfScrambled(scrambler.scramble(word));
        } finally {
            guard.leave(phase);
        }
    }

    long payloadOfScrambled(long word) {
        if (isZeroKey(word)) {
            return zero.payloadOr(ABSENT);
        }
        long found = slots().find(word, this, Bits.ONLY, word);
        return found == EMPTY ? ABSENT : found & ~keyMask;
    }

    @Override
    public void insertAll(int length, WordSource source) {
        guard.run(Operation.INSERT_ALL, () -> new Bulk(this).insertAll(length, source));
    }

    /** Inserts keys with their values, as pairs of ints, and combines what it can before it touches the table. */
    public void insertAllPairs(int length, WordSource keys, WordSource values) {
        guard.run(
                Operation.INSERT_ALL,
                () -> LocalTotals.combine(
                        length, keys, values, (a, b) -> kind.merge(a & ~keyMask, b & ~keyMask), this::insertPairs));
    }

    private void insertPairs(long[] keys, long[] values, int count) {
        new Bulk(this).insertInOrder(0, count, (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = WordKind.pair((int) keys[i], (int) values[i]);
            }
        });
    }

    public void deleteAll(int length, WordSource source) {
        guard.run(Operation.DELETE_ALL, () -> new Bulk(this).deleteAll(length, source));
    }

    @Override
    public void findEach(int length, WordSource source, Findings findings) {
        findEach(Operation.GET_EACH, length, source, findings);
    }

    private void findEach(Operation operation, int length, WordSource source, Findings findings) {
        guard.run(operation, () -> {
            flushLanes();
            new Bulk(this).findEach(length, source, findings);
        });
    }

    public boolean[] containsEach(int length, WordSource source) {
        boolean[] found = new boolean[length];
        findEach(Operation.CONTAINS_EACH, length, source, (payloads, count, at) -> {
            for (int i = 0; i < count; i++) {
                found[at + i] = payloads[i] != ABSENT;
            }
        });
        return found;
    }

    @Override
    public long[] elements() {
        return elements(Operation.ELEMENTS);
    }

    public long[] elements(Operation operation) {
        return list(
                operation,
                long[]::new,
                array -> (words, from, to, at) -> System.arraycopy(words, from, array, at, to - from));
    }

    @Override
    public int[] halves(int shift) {
        return halves(Operation.ELEMENTS, shift);
    }

    public int[] halves(Operation operation, int shift) {
        return list(operation, int[]::new, array -> (words, from, to, at) -> {
            for (int i = from; i < to; i++) {
                array[at + i - from] = (int) (words[i] >>> shift);
            }
        });
    }

    private <A> A list(Operation operation, IntFunction<A> allocator, Function<A, TableOrder.Sink> sinkInto) {
        return guard.get(operation, () -> {
            flushLanes();
            var order = new TableOrder(slots(), scrambler);
            A array = allocator.apply(order.size() + zero.count());
            TableOrder.Sink sink = sinkInto.apply(array);
            order.forEach(sink);
            sink.accept(new long[] {zero.payloadOr(0)}, 0, zero.count(), order.size());
            return array;
        });
    }

    @Override
    protected int keysBesideSlots() {
        return zero.count();
    }

    @Override
    protected WordKind emptied() {
        zero.delete();
        return kind;
    }

    @Override
    public boolean holds(long seen, Bits key, long word) {
        return seen == word || kind.compare(seen & ~keyMask, word & ~keyMask) == 0;
    }

    /** Scrambling keeps the key 0, so this serves for words of either form. */
    boolean isZeroKey(long word) {
        return (word & keyMask) == 0;
    }
}
