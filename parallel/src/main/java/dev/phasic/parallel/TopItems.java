package dev.phasic.parallel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the first items of a stable sort without sorting the others. */
final class TopItems {
    private static final int GRAIN = 1 << 14;

    /** Each block starts with no bound to beat, and so pays for its first items. Few blocks keep that cost low. */
    private static final int BLOCKS_PER_THREAD = 4;

    private static final int SPARE = 16;

    private TopItems() {}

    /** Returns some items that include the first {@code k}. Equal ones stay in their order. */
    static <T extends @Nullable Object> List<T> candidates(
            int k, List<? extends T> items, Comparator<? super T> order) {
        int share = Math.max(GRAIN, items.size() / (BLOCKS_PER_THREAD * Parallel.threads()));
        Blocks blocks = Blocks.of(items.size(), share);
        return Gather.list(
                blocks.count(),
                1,
                (block, out) -> TopItems.<T>bestOf(k, items, blocks.start(block), blocks.start(block + 1), order)
                        .forEach(out));
    }

    /**
     * Whenever it holds twice as many items as are wanted, it sorts them and keeps the front, whose last is the bound.
     */
    private static <T extends @Nullable Object> List<T> bestOf(
            int k, List<? extends T> items, int from, int to, Comparator<? super T> order) {
        int room = (int) Math.min(to - from, 2L * k + SPARE);
        List<T> best = new ArrayList<>(items.subList(from, from + room));
        for (int next = from + room; next < to; ) {
            best.sort(order);
            best.subList(k, best.size()).clear();
            T bound = best.get(k - 1);
            while (next < to && best.size() < room) {
                next = firstBefore(bound, items, next, to, order);
                if (next < to) {
                    best.add(items.get(next++));
                }
            }
        }
        return best;
    }

    private static <T extends @Nullable Object> int firstBefore(
            T bound, List<? extends T> items, int from, int to, Comparator<? super T> order) {
        for (int i = from; i < to; i++) {
            if (order.compare(items.get(i), bound) < 0) {
                return i;
            }
        }
        return to;
    }
}
