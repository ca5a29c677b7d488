package dev.phasic.algorithms.internal;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Partition;
import dev.phasic.parallel.internal.Failures;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.Collections;
import java.util.Comparator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Runs a loop over keyed items in parallel. One task owns each key, and processes its items in index order. */
final class KeyOwners {
    private static final int FEW_INDICES = 1 << 12;
    private static final int OWNERS_PER_THREAD = 2;

    /** Each 16 consecutive key numbers have the same owner, so that owners seldom write to the same cache line. */
    private static final int RUN_BITS = 4;

    private KeyOwners() {}

    /**
     * Calls {@code step.accept(numbers[i], i)} for each {@code i} in {@code indices}, which must be ascending. If steps
     * throw, it throws the exception of the lowest index, as the sequential loop would.
     */
    static void forEach(int[] indices, int[] numbers, IntIntBiConsumer step) {
        int owners = indices.length <= Parallel.grain(FEW_INDICES) ? 1 : OWNERS_PER_THREAD * Parallel.threads();
        int runBits = Parallel.grain(RUN_BITS);
        Partition shares =
                Partition.of(indices.length, owners, at -> ownerOf(numbers[indices[at]] >>> runBits, owners));
        Queue<Failure> failures = new ConcurrentLinkedQueue<>();
        Parallel.forEach(0, owners, 1, owner -> {
            int[] places = shares.indices();
            for (int at = shares.start(owner), end = shares.start(owner + 1); at < end; at++) {
                int index = indices[places[at]];
                try {
                    step.accept(numbers[index], index);
                } catch (Throwable thrown) {
                    failures.add(new Failure(index, thrown));
                    return;
                }
            }
        });
        if (!failures.isEmpty()) {
            throw Failures.rethrow(Collections.min(failures, Comparator.comparingInt(Failure::index))
                    .thrown());
        }
    }

    private static int ownerOf(int run, int owners) {
        return (int) ((Integer.toUnsignedLong(run * 0x9e3779b9) * owners) >>> Integer.SIZE);
    }

    private record Failure(int index, Throwable thrown) {}
}
