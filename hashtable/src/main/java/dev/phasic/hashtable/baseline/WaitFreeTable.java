package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.Backoff;
import dev.phasic.hashtable.internal.engine.ZeroKey;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The map of the draft "A Concurrent Chaining Hash Table": an array of {@link LazyBucket}s. To resize, a writer
 * installs an empty array. Once a grace period has seen off the writers of the old one, a writer backfills its live
 * words. Until then, finds look in both, and deletes append a record.
 *
 * <p>Inserts, deletes and finds may all overlap, and are wait-free. An insert replaces the payload. Departures:
 *
 * <ul>
 *   <li>An insert always appends. The draft's does so only in a long bucket.
 *   <li>Both arrays are read in one snapshot. The draft's find can miss a key that is backfilled between its two looks,
 *       and its delete can choose the wrong method.
 *   <li>A bucket drops a segment only when newer records shadow all of it, and by a new list, not by unlinking. The
 *       draft's way can bring back a shadowed copy, or hide a key from a find that has passed its newer record. Other
 *       dead records go when the table is rebuilt, at the same size if need be.
 *   <li>Deletes vote to shrink, down to the first size. A sample of the buckets gives each new size.
 * </ul>
 */
final class WaitFreeTable extends ScrambledTable {
    private static final int SAMPLED_BUCKETS = 256;
    private static final int SHRINK_FACTOR = 8;

    private final int fewestBuckets;
    private final GracePeriod grace = new GracePeriod();
    private final AtomicBoolean maintained = new AtomicBoolean();
    private volatile Snapshot snapshot;

    private record Snapshot(Buckets current, @Nullable Buckets previous) {}

    private static final class Buckets {
        final Homes homes;
        final AtomicReferenceArray<@Nullable LazyBucket> array;
        final AtomicInteger overflows = new AtomicInteger();
        final AtomicInteger deletes = new AtomicInteger();

        /** In a large array only one key in this many votes, so that writers seldom share a counter. */
        final int voteWeight;

        Buckets(Homes homes) {
            this.homes = homes;
            array = new AtomicReferenceArray<>(homes.count);
            voteWeight = Math.min(64, Math.max(1, homes.count >>> 10));
        }

        LazyBucket at(int home) {
            LazyBucket bucket = array.get(home);
            if (bucket != null) {
                return bucket;
            }
            var fresh = new LazyBucket();
            return Objects.requireNonNullElse(array.compareAndExchange(home, null, fresh), fresh);
        }

        /** Counts a vote if the number that it comes with is a multiple of the weight. */
        void vote(AtomicInteger votes, int number) {
            if ((number & (voteWeight - 1)) == 0) {
                votes.addAndGet(voteWeight);
            }
        }

        boolean isOverflowing() {
            return overflows.get() > homes.count / 2;
        }

        boolean mayBeSparse() {
            return deletes.get() > homes.count / SHRINK_FACTOR;
        }
    }

    WaitFreeTable(WordKind kind, Homes homes) {
        super(kind);
        fewestBuckets = homes.count;
        snapshot = new Snapshot(new Buckets(homes), null);
    }

    @Override
    void putZero(ZeroKey cell, long payload) {
        cell.replace(payload);
    }

    @Override
    long get(long word) {
        Snapshot seen = snapshot;
        LazyBucket.Cell cell = newest(seen.current, word);
        if (cell == null && seen.previous != null) {
            cell = newest(seen.previous, word);
        }
        return cell == null ? Cells.EMPTY : cell.word();
    }

    private LazyBucket.@Nullable Cell newest(Buckets buckets, long word) {
        LazyBucket bucket = buckets.array.get(buckets.homes.of(word));
        return bucket == null ? null : bucket.newest(word, this);
    }

    @Override
    void put(long word) {
        int epoch = grace.enter();
        try {
            append(snapshot.current, word, LazyBucket.LIVE);
        } finally {
            grace.leave(epoch);
        }
        maintain();
    }

    @Override
    void remove(long word) {
        int epoch = grace.enter();
        try {
            Snapshot seen = snapshot;
            LazyBucket.Cell cell = seen.previous == null ? newest(seen.current, word) : null;
            if (seen.previous != null) {
                append(seen.current, word, LazyBucket.DELETED);
            } else if (cell != null && cell.word() != Cells.EMPTY) {
                cell.delete();
            } else {
                return;
            }
            seen.current.vote(seen.current.deletes, seen.current.homes.of(word));
        } finally {
            grace.leave(epoch);
        }
        maintain();
    }

    private void append(Buckets buckets, long word, long stamp) {
        int home = buckets.homes.of(word);
        long index = buckets.at(home).append(word, stamp, this);
        if (index >= LazyBucket.SEGMENT) {
            buckets.vote(buckets.overflows, home + (int) index);
        }
    }

    /** Takes a resize one step further, if one is due and no other thread is at it. */
    private void maintain() {
        Snapshot seen = snapshot;
        boolean due = seen.previous != null || seen.current.isOverflowing() || seen.current.mayBeSparse();
        if (!due || maintained.get() || !maintained.compareAndSet(false, true)) {
            return;
        }
        try {
            if (snapshot.previous == null) {
                startResize(snapshot.current);
            }
            seen = snapshot;
            if (seen.previous != null && grace.hasPassed()) {
                backfill(seen.previous, seen.current);
                snapshot = new Snapshot(seen.current, null);
            }
        } finally {
            maintained.set(false);
        }
    }

    private void startResize(Buckets old) {
        int sampled = Math.min(SAMPLED_BUCKETS, old.homes.count);
        var live = new LongArrayList();
        for (int home = 0; home < sampled; home++) {
            listLive(old, home * (old.homes.count / sampled), live);
        }
        var fitting = Homes.atLeast(Math.max(fewestBuckets, (long) live.size() * (old.homes.count / sampled)));
        old.deletes.set(0);
        boolean sparse = fitting.count < old.homes.count && live.size() <= 2 * sampled / SHRINK_FACTOR;
        if (sparse || old.isOverflowing()) {
            snapshot = new Snapshot(new Buckets(fitting), old);
            grace.start();
        }
    }

    private void backfill(Buckets old, Buckets fresh) {
        var live = new LongArrayList();
        for (int home = 0; home < old.homes.count; home++) {
            live.clear();
            listLive(old, home, live);
            // The top bits choose the bucket, so sorting brings the words of each new bucket together.
            live.unstableSort(null);
            for (int from = 0, to = 0; from < live.size(); from = to) {
                int target = fresh.homes.of(live.getLong(from));
                while (to < live.size() && fresh.homes.of(live.getLong(to)) == target) {
                    to++;
                }
                fresh.at(target).backfill(live, from, to);
            }
        }
    }

    private void listLive(Buckets buckets, int home, LongArrayList live) {
        LazyBucket bucket = buckets.array.get(home);
        if (bucket != null) {
            bucket.listLive(live, this);
        }
    }

    @Override
    long[] collect(Elements elements) {
        var backoff = new Backoff();
        Snapshot seen = snapshot;
        for (; seen.previous != null; seen = snapshot) {
            maintain();
            backoff.pause();
        }
        Buckets buckets = seen.current;
        return elements.gather(buckets.homes.count, (home, words) -> listLive(buckets, home, words));
    }

    int bucketCount() {
        return snapshot.current.homes.count;
    }
}
