package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.WordKind;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Shalev and Shavit's split-ordered list: one sorted list of all keys, in which each bucket points at a dummy node.
 * Doubling the buckets moves nothing, since a new bucket puts its dummy into its parent's part of the list on first
 * use.
 *
 * <p>Inserts, deletes and finds may all overlap, and are lock-free. A key's hash is its scrambled word reversed, so the
 * list is in the order of the words themselves. Java has no spare bit in a pointer, so a delete marks a node by putting
 * a marker node after it.
 */
final class SplitOrderedTable extends ScrambledTable {
    private static final int KEYS_PER_BUCKET = 2;

    /** With many buckets, the load is checked by one insert in this many. */
    private static final int CHECK_INTERVAL = 1 << 8;

    /** Part {@code p} holds the buckets whose numbers have {@code p} bits. */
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
            // The swap that links the node publishes it.
            WORD.set(this, word);
            NEXT.set(this, next);
        }

        final boolean link(@Nullable Node expected, @Nullable Node node) {
            return NEXT.compareAndSet(this, expected, node);
        }
    }

    /** Follows a deleted node, so that nothing can be linked after that. */
    private static final class Marker extends Node {
        Marker(@Nullable Node next) {
            super(0, Cells.EMPTY, next);
        }
    }

    /** Two neighbours: the second is the node sought, or the first that comes after it. */
    private record Window(Node before, @Nullable Node node, boolean found) {}

    SplitOrderedTable(WordKind kind, Homes homes) {
        super(kind);
        buckets = new AtomicInteger(homes.count);
        part(0).set(0, new Node(0, Cells.EMPTY, null));
    }

    @Override
    void put(long word) {
        Node dummy = dummyOf(word);
        while (true) {
            Window window = search(dummy, orderOf(word), word);
            if (window.found) {
                Node twin = Objects.requireNonNull(window.node);
                long seen = twin.word;
                long merged = merge(seen, word);
                if (merged == seen || Node.WORD.compareAndSet(twin, seen, merged)) {
                    return;
                }
            } else if (window.before.link(window.node, new Node(orderOf(word), word, window.node))) {
                count(word);
                return;
            }
        }
    }

    private void count(long word) {
        size.add(1);
        int seen = buckets.get();
        boolean checks = seen < CHECK_INTERVAL || (word >>> Integer.SIZE) % CHECK_INTERVAL == 0;
        if (checks && size.sum() > (long) KEYS_PER_BUCKET * seen && seen < Baseline.MAX_SLOTS) {
            buckets.compareAndSet(seen, 2 * seen);
        }
    }

    @Override
    long get(long word) {
        Window window = search(dummyOf(word), orderOf(word), word);
        return window.found ? Objects.requireNonNull(window.node).word : Cells.EMPTY;
    }

    @Override
    void remove(long word) {
        Node dummy = dummyOf(word);
        while (true) {
            Window window = search(dummy, orderOf(word), word);
            if (!window.found) {
                return;
            }
            Node node = Objects.requireNonNull(window.node);
            Node after = node.next;
            if (!(after instanceof Marker) && node.link(after, new Marker(after))) {
                window.before.link(node, after);
                size.add(-1);
                return;
            }
        }
    }

    /** Michael's search, which unlinks the deleted nodes that it meets. A dummy is sought with an empty word. */
    private Window search(Node start, long order, long word) {
        Node before = start;
        Node node = start.next;
        while (node != null) {
            Node after = node.next;
            if (after instanceof Marker) {
                before = before.link(node, after.next) ? before : start;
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
            if (window.found || window.before.link(window.node, node)) {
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

    /** Lists the keys after each of the first dummies, up to the next of those. */
    @Override
    long[] collect(Elements elements) {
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
