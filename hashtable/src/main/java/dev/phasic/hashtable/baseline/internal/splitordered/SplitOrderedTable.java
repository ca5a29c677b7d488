package dev.phasic.hashtable.baseline.internal.splitordered;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Fields;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import dev.phasic.hashtable.baseline.internal.shared.StripedCount;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Shalev and Shavit's split-ordered list: one sorted list of all keys, in which each bucket points at a dummy node.
 * Doubling the number of buckets moves no key. When a new bucket is first used, it inserts its dummy among the nodes of
 * its parent, the bucket that it splits from.
 *
 * <p>Inserts, deletes and finds may all overlap, and are lock-free. The paper sorts the list by bit-reversed hash. Here
 * a key's hash is its scrambled word with the bits reversed, so the list is simply sorted by scrambled word. Java has
 * no spare bit in a pointer, so a delete marks a node by putting a marker node after it.
 */
public final class SplitOrderedTable extends ScrambledTable {
    private static final int KEYS_PER_BUCKET = 2;

    /** With many buckets, the load is checked by one insert in this many. */
    private static final int CHECK_INTERVAL = 1 << 8;

    /**
     * The dummy node of each bucket, in arrays that are allocated on first use. Part {@code p} holds the buckets whose
     * numbers are {@code p} bits long.
     */
    private final AtomicReferenceArray<@Nullable AtomicReferenceArray<@Nullable Node>> parts =
            new AtomicReferenceArray<>(Integer.SIZE);

    private final AtomicInteger buckets;
    private final StripedCount size = new StripedCount();

    private static class Node {
        static final VarHandle WORD = Fields.handle(MethodHandles.lookup(), "word", long.class);
        static final VarHandle NEXT = Fields.handle(MethodHandles.lookup(), "next", Node.class);

        /** The node's place in the list, unsigned: odd for a key, and even for a dummy. */
        final long order;

        volatile long word;
        volatile @Nullable Node next;

        Node(long order, long word, @Nullable Node next) {
            this.order = order;
            // Plain writes are enough, because the compare-and-set that links the node publishes it.
            WORD.set(this, word);
            NEXT.set(this, next);
        }

        final boolean compareAndSetNext(@Nullable Node expected, @Nullable Node node) {
            return NEXT.compareAndSet(this, expected, node);
        }
    }

    /**
     * Marks the node before it as deleted. An insert after that node then fails its compare-and-set, and is not lost.
     */
    private static final class Marker extends Node {
        Marker(@Nullable Node next) {
            super(0, Cells.EMPTY, next);
        }
    }

    /** Two neighbours: the second is the node sought, or the first that comes after it. */
    private record Window(Node before, @Nullable Node node, boolean found) {}

    public SplitOrderedTable(WordKind kind, Homes homes) {
        super(kind);
        buckets = new AtomicInteger(homes.count);
        part(0).set(0, new Node(0, Cells.EMPTY, null));
    }

    @Override
    protected void put(long word) {
        Node dummy = dummyOf(word);
        while (true) {
            Window window = search(dummy, orderOf(word), word);
            if (window.found) {
                Node match = Objects.requireNonNull(window.node);
                long seen = match.word;
                long merged = merge(seen, word);
                if (merged == seen || Node.WORD.compareAndSet(match, seen, merged)) {
                    return;
                }
            } else if (window.before.compareAndSetNext(window.node, new Node(orderOf(word), word, window.node))) {
                countAndMaybeGrow(word);
                return;
            }
        }
    }

    private void countAndMaybeGrow(long word) {
        size.add(1);
        int seen = buckets.get();
        boolean checks = seen < CHECK_INTERVAL || (word >>> Integer.SIZE) % CHECK_INTERVAL == 0;
        if (checks && size.sum() > (long) KEYS_PER_BUCKET * seen && seen < Baseline.MAX_SLOTS) {
            buckets.compareAndSet(seen, 2 * seen);
        }
    }

    @Override
    protected long get(long word) {
        Window window = search(dummyOf(word), orderOf(word), word);
        return window.found ? Objects.requireNonNull(window.node).word : Cells.EMPTY;
    }

    @Override
    protected void remove(long word) {
        Node dummy = dummyOf(word);
        while (true) {
            Window window = search(dummy, orderOf(word), word);
            if (!window.found) {
                return;
            }
            Node node = Objects.requireNonNull(window.node);
            Node after = node.next;
            if (!(after instanceof Marker) && node.compareAndSetNext(after, new Marker(after))) {
                window.before.compareAndSetNext(node, after);
                size.add(-1);
                return;
            }
        }
    }

    /** Michael's search, which unlinks the deleted nodes that it meets. To search for a dummy, pass an empty word. */
    private Window search(Node start, long order, long word) {
        Node before = start;
        Node node = start.next;
        while (node != null) {
            Node after = node.next;
            if (after instanceof Marker) {
                before = before.compareAndSetNext(node, after.next) ? before : start;
                node = before == start ? start.next : after.next;
            } else if (Long.compareUnsigned(node.order, order) > 0) {
                break;
            } else if (node.order == order && (word == Cells.EMPTY || sameKey(node.word, word))) {
                return new Window(before, node, true);
            } else {
                before = node;
                node = after;
            }
        }
        return new Window(before, node, false);
    }

    private long orderOf(long word) {
        return (word & keyMask) | 1;
    }

    private Node dummyOf(long word) {
        return dummy((int) Long.reverse(word) & (buckets.get() - 1));
    }

    private Node dummy(int bucket) {
        int parent = bucket - Integer.highestOneBit(bucket);
        AtomicReferenceArray<@Nullable Node> part = part(bucket);
        Node dummy = part.get(parent);
        while (dummy == null) {
            long order = Long.reverse(bucket);
            Window window = search(dummy(parent), order, Cells.EMPTY);
            Node node = window.found ? window.node : new Node(order, Cells.EMPTY, window.node);
            if (window.found || window.before.compareAndSetNext(window.node, node)) {
                part.setRelease(parent, node);
                dummy = node;
            }
        }
        return dummy;
    }

    private AtomicReferenceArray<@Nullable Node> part(int bucket) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(bucket);
        if (parts.get(bits) == null) {
            parts.compareAndSet(bits, null, new AtomicReferenceArray<>(Math.max(1, Integer.highestOneBit(bucket))));
        }
        return Objects.requireNonNull(parts.get(bits));
    }

    /**
     * Lists the keys in parallel. The dummies of the lowest-numbered buckets cut the list into ranges, one to a walk.
     */
    @Override
    protected long[] collect(Elements elements) {
        var ranges = Homes.atLeast(Math.min(buckets.get(), 1 << 18));
        return elements.gather(ranges.count, (range, words) -> {
            Node node = dummy((int) Long.reverse((long) range << -ranges.bits));
            for (; node != null && (node instanceof Marker || ranges.of(node.order) == range); node = node.next) {
                if (node.word != Cells.EMPTY && !(node.next instanceof Marker)) {
                    words.add(node.word);
                }
            }
        });
    }

    int bucketCount() {
        return buckets.get();
    }
}
