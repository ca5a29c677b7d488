package dev.phasic.hashtable.baseline.internal.phaseconcurrent;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Fields;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lea's chained table, as Shun and Blelloch's chainedHash and chainedHash-CR: writers lock a segment of the buckets,
 * and readers lock nothing. The contention-reducing form first does a find, and takes no lock if the write would change
 * nothing.
 *
 * <p>Inserts, deletes and finds may all overlap. Writers block. As in the paper's experiments, the number of buckets is
 * fixed. A delete unlinks one node, whereas Lea's table copies the nodes before it.
 */
public final class ChainedTable extends ScrambledTable {
    private final Homes homes;
    private final boolean findsBeforeLocking;
    private final AtomicReferenceArray<@Nullable Node> buckets;
    private final SegmentLocks locks;

    private static final class Node {
        static final VarHandle WORD = Fields.handle(MethodHandles.lookup(), "word", long.class);
        static final VarHandle NEXT = Fields.handle(MethodHandles.lookup(), "next", Node.class);

        volatile long word;
        volatile @Nullable Node next;

        Node(long word, @Nullable Node next) {
            // The store into the bucket publishes the node, so these need no fence.
            WORD.set(this, word);
            NEXT.set(this, next);
        }
    }

    public ChainedTable(WordKind kind, Homes homes, boolean findsBeforeLocking) {
        super(kind);
        this.homes = homes;
        this.findsBeforeLocking = findsBeforeLocking;
        buckets = new AtomicReferenceArray<>(homes.count);
        locks = new SegmentLocks(homes, true);
    }

    private @Nullable Node search(long word) {
        Node node = buckets.get(homes.of(word));
        while (node != null && !sameKey(node.word, word)) {
            node = node.next;
        }
        return node;
    }

    @Override
    protected void put(long word) {
        long seen = findsBeforeLocking ? get(word) : Cells.EMPTY;
        if (seen != Cells.EMPTY && merge(seen, word) == seen) {
            return;
        }
        int home = homes.of(word);
        locks.lock(home);
        try {
            Node node = search(word);
            if (node == null) {
                buckets.setRelease(home, new Node(word, buckets.get(home)));
            } else {
                Node.WORD.setRelease(node, merge(node.word, word));
            }
        } finally {
            locks.unlock(home);
        }
    }

    @Override
    protected long get(long word) {
        Node node = search(word);
        return node == null ? Cells.EMPTY : node.word;
    }

    @Override
    protected void remove(long word) {
        if (findsBeforeLocking && search(word) == null) {
            return;
        }
        int home = homes.of(word);
        locks.lock(home);
        Node before = null;
        Node node = buckets.get(home);
        for (; node != null && !sameKey(node.word, word); node = node.next) {
            before = node;
        }
        if (node != null && before == null) {
            buckets.setRelease(home, node.next);
        } else if (node != null) {
            Node.NEXT.setRelease(before, node.next);
        }
        locks.unlock(home);
    }

    @Override
    protected long[] collect(Elements elements) {
        return elements.gather(homes.count, (bucket, words) -> {
            for (Node node = buckets.get(bucket); node != null; node = node.next) {
                words.add(node.word);
            }
        });
    }
}
