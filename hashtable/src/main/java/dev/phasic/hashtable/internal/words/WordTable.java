package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.Table;
import dev.phasic.hashtable.internal.engine.TableOrder;
import dev.phasic.hashtable.internal.engine.TicketLane;
import dev.phasic.hashtable.internal.engine.ZeroKey;
import dev.phasic.hashtable.internal.local.LocalTotals;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.Function;
import java.util.function.LongConsumer;

/**
 * A table that stores nothing but 64-bit words. A word is a key, a packed pair of a key and a value, or the index of a
 * record that the caller keeps.
 */
@SuppressWarnings("try") // Lanes are opened only to be closed.
public final class WordTable extends Table implements PhaseTable {
    /** The number of words from an array that is enough work for one task. */
    private static final int GRAIN = 1 << 12;

    private static final PayloadConsumer IGNORED = (payloads, count, at) -> {};

    private final WordKind kind;
    private final long seed;
    private final long keyMask = scrambler.keyMask;
    private final ZeroKey zero = new ZeroKey();
    private final Sweep sweep = new Sweep(this);

    public WordTable(WordKind kind, TableOptions options) {
        super(kind, kind.keyBits(), options);
        this.kind = kind;
        seed = options.seed();
    }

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
        try (TicketLane lane = enterToInsert()) {
            if (!lane.hasTicket() && payloadOfScrambled(word) == ABSENT) {
                throw fullException();
            }
            slots().insert(word, lane);
        }
    }

    @Override
    public void insertFrom(int count, int grain, Gather.Body<LongConsumer> body) {
        insertFrom(count, grain, words -> words, body);
    }

    /** Inserts what the body gives to a consumer of its own type, which {@code adapter} turns into words. */
    public <C> void insertFrom(int count, int grain, Function<LongConsumer, C> adapter, Gather.Body<C> body) {
        try (Lane phase = guard.enter(Operation.INSERT_FROM)) {
            Batch.forEachIndex(count, grain, () -> new WordBatch(this, BatchProbes::insertAll), adapter::apply, body);
        }
    }

    /** Inserts a known number of words, which lets a large table take them by a {@link Sweep}. */
    public void insertAll(int length, WordSource source) {
        try (Lane phase = guard.enter(Operation.INSERT_ALL)) {
            insertWords(length, source);
        }
    }

    private void insertWords(int length, WordSource source) {
        for (int done = 0, count; done < length; done += count) {
            count = sweep.insertPrefix(length - done, source.from(done));
            if (count == 0) {
                count = Math.min(length - done, Sweep.wordsBetweenChecks());
                inInputOrder(count, source.from(done), BatchProbes::insertAll, IGNORED);
            }
        }
    }

    /**
     * Inserts int keys with their int values. Values of the same key are first combined in {@link LocalTotals}, to
     * reduce writes to the shared table.
     */
    public void insertAll(int length, WordSource keys, WordSource values) {
        try (Lane phase = guard.enter(Operation.INSERT_ALL)) {
            LocalTotals.combine(
                    length, keys, values, (a, b) -> kind.merge(a & ~keyMask, b & ~keyMask), seed, this::insertPairs);
        }
    }

    private void insertPairs(long[] keys, long[] values, int count) {
        insertWords(count, (from, to, words) -> {
            for (int i = from; i < to; i++) {
                words[i - from] = WordKind.pair((int) keys[i], (int) values[i]);
            }
        });
    }

    public void delete(long word) {
        try (Lane phase = guard.enter(Operation.DELETE);
                TicketLane lane = enterToDelete()) {
            deleteScrambled(scrambler.scramble(word), lane);
        }
    }

    void deleteScrambled(long word, TicketLane lane) {
        if (isZeroKey(word)) {
            zero.delete();
        } else {
            slots().delete(word, lane);
        }
    }

    /** Deletes what the body gives to a consumer of its own type, which {@code adapter} turns into words. */
    public <C> void deleteFrom(int count, int grain, Function<LongConsumer, C> adapter, Gather.Body<C> body) {
        try (Lane phase = guard.enter(Operation.DELETE_FROM)) {
            Batch.forEachIndex(count, grain, () -> new WordBatch(this, BatchProbes::deleteAll), adapter::apply, body);
            trim();
        }
    }

    public void deleteAll(int length, WordSource source) {
        try (Lane phase = guard.enter(Operation.DELETE_ALL)) {
            if (sweep.isWorthwhile(length)) {
                sweep.deleteAll(length, source);
            } else {
                inInputOrder(length, source, BatchProbes::deleteAll, IGNORED);
            }
            trim();
        }
    }

    @Override
    public long payload(long word) {
        return payload(Operation.GET, word);
    }

    /** Returns the payload stored with this word's key, or {@link #ABSENT}. */
    public long payload(Operation operation, long word) {
        try (Lane phase = guard.enter(operation)) {
            return payloadOfScrambled(scrambler.scramble(word));
        }
    }

    long payloadOfScrambled(long word) {
        if (isZeroKey(word)) {
            return zero.payloadOr(ABSENT);
        }
        long found = slots().find(word);
        return found == Slots.EMPTY ? ABSENT : found & ~keyMask;
    }

    @Override
    public void findEach(int length, WordSource source, PayloadConsumer consumer) {
        findEach(Operation.GET_EACH, length, source, consumer);
    }

    private void findEach(Operation operation, int length, WordSource source, PayloadConsumer consumer) {
        try (Lane phase = guard.enter(operation)) {
            if (sweep.isWorthwhile(length)) {
                sweep.findEach(length, source, consumer);
            } else {
                inInputOrder(length, source, BatchProbes::findAll, consumer);
            }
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

    /**
     * Applies the action to the words a batch at a time, in parallel, and passes each batch to the consumer as the
     * action left it.
     */
    private void inInputOrder(int length, WordSource source, BatchProbes.Action action, PayloadConsumer consumer) {
        Parallel.forEachRange(0, length, GRAIN, (from, to) -> {
            long[] batch = new long[Math.min(Batch.LENGTH, to - from)];
            for (int start = from, count; start < to; start += count) {
                count = Math.min(batch.length, to - start);
                source.read(start, start + count, batch);
                scrambler.scramble(batch, count, batch, 0);
                slots().prefetchHomes(batch, 0, count);
                action.accept(this, batch, 0, count);
                consumer.accept(batch, count, start);
            }
        });
    }

    @Override
    public long[] elements() {
        return list(Operation.ELEMENTS, TableOrder::words);
    }

    /** Applies the reader to the table's {@link TableOrder} inside a read phase, and returns its result. */
    public <A> A list(Operation operation, Function<TableOrder, A> reader) {
        try (Lane phase = guard.enter(operation)) {
            return reader.apply(new TableOrder(slots(), scrambler, zero.words()));
        }
    }

    /**
     * Returns whether a word's key is 0. The word may be scrambled or not, since scrambling maps the key 0 to itself.
     */
    boolean isZeroKey(long word) {
        return (word & keyMask) == 0;
    }

    @Override
    protected int keysBesideSlots() {
        return zero.count();
    }

    @Override
    protected void clearBesideSlots() {
        zero.delete();
    }

    @Override
    protected boolean shouldShrink(int size) {
        return super.shouldShrink(size) && !sweep.isWriting();
    }
}
