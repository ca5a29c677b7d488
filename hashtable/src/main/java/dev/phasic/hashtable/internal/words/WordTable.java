package dev.phasic.hashtable.internal.words;

import static dev.phasic.hashtable.internal.engine.Slots.EMPTY;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.PhaseTable;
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

/** The table whose words say everything: keys, packed pairs, or indices of records that the caller keeps. */
@SuppressWarnings("try") // A lane is held, not used.
public final class WordTable extends Table implements PhaseTable, Slots.KeyTest<Bits> {
    /*
     * A single insert into a large table is a cache miss, and the next cannot start until the processor has looked past
     * the dozens of instructions between them. So a long run of bare keys waits in its lane, each with its ticket, and
     * goes in by batches. Pairs never wait, since a combiner has to throw in the call that gave it the value.
     */

    private static final int CACHED_SLOTS = 1 << 19;

    private final WordKind kind;
    private final long keyMask = scrambler.keyMask;
    private final Bulk bulk = new Bulk(this);
    private final int cachedSlots;

    public WordTable(WordKind kind, TableOptions options) {
        this(kind, options, Grain.of(CACHED_SLOTS), SPARE_SHARE);
    }

    /** Makes a table for experiments, which batches single inserts once it has more slots than {@code cachedSlots}. */
    public WordTable(WordKind kind, TableOptions options, int cachedSlots, int spareShare) {
        super(kind, kind.keyBits(), options, spareShare);
        this.kind = kind;
        this.cachedSlots = kind.keyBits() == Long.SIZE ? cachedSlots : Integer.MAX_VALUE;
    }

    @Override
    public void insert(long word) {
        try (Lane phase = guard.enter(Operation.INSERT)) {
            insertScrambled(scrambler.scramble(word));
        }
    }

    void insertScrambled(long word) {
        if (isZeroKey(word)) {
            zero.insert(word, kind);
            return;
        }
        try (Lane lane = enterToInsert()) {
            if (lane.tickets == 0 && payloadOfScrambled(word) == ABSENT) {
                throw full();
            }
            // A program that reads after each insert would pay for a flush each time, so a run starts unbuffered.
            Slots seen = slots();
            if (seen.words.length > cachedSlots && lane.tickets > 0 && lane.inserts++ >= cachedSlots >> 9) {
                buffer(word, lane);
            } else {
                seen.insert(word, true, lane);
            }
        }
    }

    private void buffer(long word, Lane lane) {
        if (lane.buffered == lane.buffer.length) {
            flush(lane);
            lane.buffer = lane.buffer.length == 0 ? new long[BatchProbes.BATCH] : lane.buffer;
        }
        if (!buffering) {
            buffering = true;
        }
        lane.tickets--;
        lane.buffer[(int) lane.buffered++] = word;
    }

    @Override
    protected void flush(Lane lane) {
        int count = (int) lane.buffered;
        lane.buffered = 0;
        lane.tickets += count;
        slots().prefetchHomes(lane.buffer, count);
        BatchProbes.insertAll(this, lane.buffer, 0, count, lane);
    }

    public void delete(long word) {
        try (Lane phase = guard.enter(Operation.DELETE);
                Lane lane = enterToDelete()) {
            deleteScrambled(scrambler.scramble(word), lane);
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
        try (Lane phase = guard.enter(operation)) {
            flushLanes();
            return payloadOfScrambled(scrambler.scramble(word));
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
        try (Lane phase = guard.enter(Operation.INSERT_ALL)) {
            bulk.insertAll(length, source);
        }
    }

    /** Inserts keys with their values, as pairs of ints, and combines what it can before it touches the table. */
    public void insertAll(int length, WordSource keys, WordSource values) {
        try (Lane phase = guard.enter(Operation.INSERT_ALL)) {
            LocalTotals.combine(
                    length, keys, values, (a, b) -> kind.merge(a & ~keyMask, b & ~keyMask), this::insertPairs);
        }
    }

    private void insertPairs(long[] keys, long[] values, int count) {
        bulk.insertAll(count, (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = WordKind.pair((int) keys[i], (int) values[i]);
            }
        });
    }

    public void deleteAll(int length, WordSource source) {
        try (Lane phase = guard.enter(Operation.DELETE_ALL)) {
            bulk.deleteAll(length, source);
        }
    }

    @Override
    public void findEach(int length, WordSource source, Findings findings) {
        findEach(Operation.GET_EACH, length, source, findings);
    }

    private void findEach(Operation operation, int length, WordSource source, Findings findings) {
        try (Lane phase = guard.enter(operation)) {
            flushLanes();
            bulk.findEach(length, source, findings);
        }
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
        return list(Operation.ELEMENTS, TableOrder::words);
    }

    @Override
    public int[] halves(int shift) {
        return list(Operation.ELEMENTS, order -> order.halves(shift));
    }

    public <A> A list(Operation operation, Function<TableOrder, A> reader) {
        try (Lane phase = guard.enter(operation)) {
            flushLanes();
            return reader.apply(new TableOrder(slots(), scrambler, zero.words()));
        }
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
