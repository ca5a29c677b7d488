package dev.phasic.hashtable.baseline.internal.waitfree;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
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
 * installs an empty array. Once every writer that might still use the old array has finished (see {@link GracePeriod}),
 * one writer copies the old array's live words into the new one, which the draft calls backfilling. Until then, a find
 * looks in both arrays, and a delete appends a record that marks its key as deleted.
 *
 * <p>Inserts, deletes and finds may all overlap, and are wait-free. An insert replaces the payload. It departs from the
 * draft in these ways:
 *
 * <ul>
 *   <li>An insert always appends. The draft's insert appends only in a long bucket.
 *   <li>Both arrays are read in one snapshot. The draft's find can miss a key that is backfilled between its searches
 *   of the two arrays, and its delete can choose wrongly between marking a record and appending one.
 *   <li>A bucket drops a segment only when newer records shadow all of its records, and it builds a new list instead of
 *   unlinking the segment. The draft's way can bring back a shadowed copy, or hide a key from a find that has passed
 *   its newer record. Other dead records are dropped when the table is rebuilt, at the same size if need be.
 *   <li>Enough deletes make the table consider shrinking, but never below its initial size. Each new size is estimated
 *   from a sample of the buckets.
 * </ul>
 */
public final class WaitFreeTable extends ScrambledTable {
    private static final int SAMPLED_BUCKETS = 256;
    private static final int SHRINK_FACTOR = 8;

    private final int fewestBuckets;
    private final GracePeriod grace = new GracePeriod();
    private final AtomicBoolean resizeLock = new AtomicBoolean();
    private volatile Snapshot snapshot;

    private record Snapshot(Buckets current, @Nullable Buckets previous) {}

    private static final class Buckets {
        final Homes homes;
        final AtomicReferenceArray<@Nullable LazyBucket> array;
        final AtomicInteger overflows = new AtomicInteger();
        final AtomicInteger deletes = new AtomicInteger();

        /** In a large array, only one event in this many is counted, so that writers seldom contend for a counter. */
        final int samplingInterval;

        Buckets(Homes homes) {
            this.homes = homes;
            array = new AtomicReferenceArray<>(homes.count);
            samplingInterval = Math.min(64, Math.max(1, homes.count >>> 10));
        }

        LazyBucket at(int home) {
            LazyBucket bucket = array.get(home);
            if (bucket != null) {
                return bucket;
            }
            var fresh = new LazyBucket();
            return Objects.requireNonNullElse(array.compareAndExchange(home, null, fresh), fresh);
        }

        /**
         * Counts an event by sampling: if {@code number} is a multiple of the interval, adds the interval to the
         * counter.
         */
        void countSampled(AtomicInteger counter, int number) {
            if ((number & (samplingInterval - 1)) == 0) {
                counter.addAndGet(samplingInterval);
            }
        }

        boolean isOverflowing() {
            return overflows.get() > homes.count / 2;
        }

        boolean mayBeSparse() {
            return deletes.get() > homes.count / SHRINK_FACTOR;
        }
    }

    public WaitFreeTable(WordKind kind, Homes homes) {
        super(kind);
        fewestBuckets = homes.count;
        snapshot = new Snapshot(new Buckets(homes), null);
    }

    @Override
    protected void putZero(ZeroKey cell, long payload) {
        cell.replace(payload);
    }

    @Override
    protected long get(long word) {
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
    protected void put(long word) {
        int epoch = grace.enter();
        try {
            append(snapshot.current, word, LazyBucket.LIVE);
        } finally {
            grace.leave(epoch);
        }
        advanceResize();
    }

    @Override
    protected void remove(long word) {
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
            seen.current.countSampled(seen.current.deletes, seen.current.homes.of(word));
        } finally {
            grace.leave(epoch);
        }
        advanceResize();
    }

    private void append(Buckets buckets, long word, long stamp) {
        int home = buckets.homes.of(word);
        long index = buckets.at(home).append(word, stamp, this);
        if (index >= LazyBucket.SEGMENT) {
            buckets.countSampled(buckets.overflows, home + (int) index);
        }
    }

    /** Takes a resize one step further, if one is due and no other thread is working on it. */
    private void advanceResize() {
        Snapshot seen = snapshot;
        boolean due = seen.previous != null || seen.current.isOverflowing() || seen.current.mayBeSparse();
        if (!due || resizeLock.get() || !resizeLock.compareAndSet(false, true)) {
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
            resizeLock.set(false);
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
    protected long[] collect(Elements elements) {
        var backoff = new Backoff();
        Snapshot seen = snapshot;
        for (; seen.previous != null; seen = snapshot) {
            advanceResize();
            backoff.pause();
        }
        Buckets buckets = seen.current;
        return elements.gather(buckets.homes.count, (home, words) -> listLive(buckets, home, words));
    }

    int bucketCount() {
        return snapshot.current.homes.count;
    }
}
