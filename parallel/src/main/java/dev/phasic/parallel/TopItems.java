package dev.phasic.parallel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the first items of a stable sort without sorting the others. */
final class TopItems {
    private static final int GRAIN = 1 << 14;

    /**
     * A block must sort its first items before it has a bound by which to reject others. Using few blocks keeps that
     * cost low.
     */
    private static final int BLOCKS_PER_THREAD = 4;

    private static final int SPARE = 16;

    private TopItems() {}

    /**
     * Returns a subset of the items that includes the first {@code k} in sorted order. Equal items keep their order.
     */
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
     * Returns candidates that include the first {@code k} items of a range. Whenever there are about {@code 2k}
     * candidates, it sorts them and keeps the first {@code k}. A later item is admitted only if it sorts before the
     * last of those.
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
