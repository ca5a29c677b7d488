package dev.phasic.hashtable.internal.words;

import static dev.phasic.hashtable.internal.engine.Slots.EMPTY;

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
import dev.phasic.parallel.internal.WordSource;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The table whose words say everything: keys, packed pairs, or indices of records that the caller keeps. */
public final class WordTable extends Table implements PhaseTable, Slots.KeyTest<Bits> {
    final Scrambler scrambler;
    final ZeroKey zero = new ZeroKey();
    private final WordKind kind;
    private final long keyMask;

    public WordTable(WordKind kind, TableOptions options) {
        super(kind, options);
        this.kind = kind;
        scrambler = new Scrambler(kind.keyBits(), options.seed(), 0);
        keyMask = scrambler.keyMask();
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
            return seen.insert(word, true, lane);
        } finally {
            lane.leave();
        }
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
        guard.run(operation, () -> new Bulk(this).findEach(length, source, findings));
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
