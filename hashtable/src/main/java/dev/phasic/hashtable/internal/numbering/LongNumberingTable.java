package dev.phasic.hashtable.internal.numbering;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.internal.phases.Lane;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Prefetch;
import java.util.Arrays;

/** The numbering of longs. A long is its own hash. */
@SuppressWarnings("try") // Lanes are opened only to be closed.
public final class LongNumberingTable extends NumberingTable<long[]> {
    private long[] stored = {};

    public LongNumberingTable(TableOptions options) {
        super(options);
    }

    public long key(int number) {
        try (Lane phase = guard.enter(Operation.KEY)) {
            return stored[checkNumber(number)];
        }
    }

    public long[] keys(int from, int to) {
        try (Lane phase = guard.enter(Operation.KEYS)) {
            checkRange(from, to);
            return Arrays.copyOfRange(stored, from, to);
        }
    }

    @Override
    protected long hash(long[] keys, int index) {
        return keys[index];
    }

    @Override
    protected boolean hasNumber(long[] keys, int index, long key, int number) {
        return stored[number] == key;
    }

    @Override
    protected int compare(long[] keys, int left, int right) {
        return 0;
    }

    @Override
    protected void prefetch(int[] numbers, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += stored[numbers[i]];
        }
        Prefetch.keep(sum);
    }

    @Override
    protected void store(long[] keys, int[] indices, int firstNumber, int room) {
        if (stored.length < room) {
            stored = Arrays.copyOf(stored, room);
        }
        Parallel.forEachRange(0, indices.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                stored[firstNumber + i] = keys[indices[i]];
            }
        });
    }
}
