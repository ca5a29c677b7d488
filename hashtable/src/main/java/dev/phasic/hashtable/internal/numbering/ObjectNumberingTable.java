package dev.phasic.hashtable.internal.numbering;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.Arguments;
import dev.phasic.hashtable.internal.keys.Strategy;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Prefetch;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The numbering of objects by a key strategy. */
@SuppressWarnings({"try", "unchecked"}) // Lanes are opened only to be closed. The array holds only keys.
public final class ObjectNumberingTable<K> extends NumberingTable<List<? extends K>> {
    private final Strategy<K> strategy;
    private final long seed;
    private Object[] stored = {};

    public ObjectNumberingTable(KeyStrategy<K> strategy, TableOptions options) {
        super(options);
        this.strategy = Strategy.from(strategy);
        seed = options.seed();
    }

    public K key(int number) {
        try (Lane phase = guard.enter(Operation.KEY)) {
            return (K) stored[checkNumber(number)];
        }
    }

    public List<K> keys(int from, int to) {
        try (Lane phase = guard.enter(Operation.KEYS)) {
            checkRange(from, to);
            return Collections.unmodifiableList(Arrays.asList((K[]) Arrays.copyOfRange(stored, from, to)));
        }
    }

    @Override
    protected long hash(List<? extends K> keys, int index) {
        return strategy.hash(Arguments.notNull(keys.get(index), "key", index), seed);
    }

    @Override
    protected boolean hasNumber(List<? extends K> keys, int index, long hash, int number) {
        return strategy.equal((K) stored[number], keys.get(index), hash, seed);
    }

    @Override
    protected int compare(List<? extends K> keys, int left, int right) {
        return strategy.compareGivenEqualHashes(keys.get(left), keys.get(right));
    }

    /** Loads each key into cache by reading its class, the only part of an unknown object that can be read. */
    @Override
    protected void prefetch(int[] numbers, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += stored[numbers[i]].getClass() == Object.class ? 1 : 0;
        }
        Prefetch.keep(sum);
    }

    @Override
    protected void store(List<? extends K> keys, int[] indices, int firstNumber, int room) {
        if (stored.length < room) {
            stored = Arrays.copyOf(stored, room);
        }
        Parallel.forEachRange(0, indices.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                stored[firstNumber + i] = keys.get(indices[i]);
            }
        });
    }

    @Override
    protected void forget(int firstNumber) {
        Arrays.fill(stored, firstNumber, stored.length, null);
    }
}
