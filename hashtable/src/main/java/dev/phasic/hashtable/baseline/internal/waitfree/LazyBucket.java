package dev.phasic.hashtable.baseline.internal.waitfree;

import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Fields;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The draft's LazySet: a bucket that is an append-only log of records, kept as a linked list of segments with the
 * newest first. The newest record of a key says whether the key is present, and <em>shadows</em> its older records.
 * Every operation is wait-free.
 *
 * <p>A record is two longs: the word, and a stamp that says whether it is unwritten, live or deleted. Unlike the
 * draft's, the stamp has a separate value for unwritten. It needs no hash bits, because a stored word is its own hash.
 */
final class LazyBucket {
    /** The number of records in a segment. */
    static final int SEGMENT = 4;

    static final long LIVE = 1;
    static final long DELETED = 2;

    private static final long UNWRITTEN = 0;
    private static final VarHandle APPENDED = Fields.handle(MethodHandles.lookup(), "appended", long.class);
    private static final VarHandle HEAD = Fields.handle(MethodHandles.lookup(), "head", Segment.class);

    @SuppressWarnings("UnusedVariable")
    private volatile long appended;

    private volatile @Nullable Segment head;

    /**
     * The words that a resize copied from the previous array of buckets. They count as older than any appended record.
     */
    private volatile @Nullable Segment backfilled;

    /**
     * One node of the log. In the head, {@code cleanAt} is the id at which the list will have doubled since shadowed
     * segments were last dropped. They are dropped again when a segment with at least that id is added.
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Segment(long id, long[] cells, @Nullable Segment next, long cleanAt) {}

    /** A key's newest record. */
    @SuppressWarnings("ArrayRecordComponent")
    record Cell(long[] cells, int at) {
        /** Returns the word, or {@link Cells#EMPTY} if it is deleted. */
        long word() {
            return Cells.read(cells, at + 1) == LIVE ? cells[at] : Cells.EMPTY;
        }

        void delete() {
            Cells.write(cells, at + 1, DELETED);
        }
    }

    /** Appends a record, and returns its index. */
    long append(long word, long stamp, ScrambledTable table) {
        long index = (long) APPENDED.getAndAdd(this, 1L);
        long[] cells = segment(index / SEGMENT, table).cells;
        int at = 2 * (int) (index % SEGMENT);
        cells[at] = word;
        Cells.write(cells, at + 1, stamp);
        return index;
    }

    /**
     * Returns the segment with this id, adding segments as needed. A compare-and-set fails only if another thread has
     * added a segment, so the number of steps is bounded.
     */
    private Segment segment(long id, ScrambledTable table) {
        Segment segment = head;
        for (; segment == null || segment.id < id; segment = head) {
            HEAD.compareAndSet(this, segment, extended(segment, table));
        }
        while (segment.id > id) {
            segment = Objects.requireNonNull(segment.next);
        }
        return segment;
    }

    /**
     * Returns a list with a new, empty head. If cleaning is due, the list omits each segment whose records are all
     * written and shadowed. The old list is not changed, so a find that is walking it misses nothing. A find that
     * starts on the new list sees the newer record of every key that was dropped.
     */
    private static Segment extended(@Nullable Segment first, ScrambledTable table) {
        long id = first == null ? 0 : first.id + 1;
        if (first == null || id < first.cleanAt) {
            return new Segment(id, new long[2 * SEGMENT], first, first == null ? 2 : first.cleanAt);
        }
        var seen = new LongArrayList();
        var kept = new ArrayDeque<Segment>();
        for (Segment segment = first; segment != null; segment = segment.next) {
            boolean isNeeded = false;
            for (int at = 0; at < segment.cells.length; at += 2) {
                if (Cells.read(segment.cells, at + 1) == UNWRITTEN) {
                    isNeeded = true;
                } else if (!contains(seen, segment.cells[at], table)) {
                    seen.add(segment.cells[at]);
                    isNeeded = true;
                }
            }
            if (isNeeded) {
                kept.push(segment);
            }
        }
        Segment rebuilt = null;
        for (Segment segment : kept) {
            rebuilt = new Segment(segment.id, segment.cells, rebuilt, 0);
        }
        return new Segment(id, new long[2 * SEGMENT], rebuilt, id + kept.size());
    }

    /** Adds words that count as older than all other records. Only one thread at a time may call this. */
    void backfill(LongArrayList words, int from, int to) {
        long[] cells = new long[2 * (to - from)];
        for (int i = from; i < to; i++) {
            cells[2 * (i - from)] = words.getLong(i);
            cells[2 * (i - from) + 1] = LIVE;
        }
        backfilled = new Segment(-1, cells, backfilled, 0);
    }

    @Nullable
    Cell newest(long word, ScrambledTable table) {
        Cell cell = newest(head, word, table);
        return cell != null ? cell : newest(backfilled, word, table);
    }

    private static @Nullable Cell newest(@Nullable Segment first, long word, ScrambledTable table) {
        for (Segment segment = first; segment != null; segment = segment.next) {
            long[] cells = segment.cells;
            for (int at = cells.length - 2; at >= 0; at -= 2) {
                if (Cells.read(cells, at + 1) != UNWRITTEN && table.sameKey(cells[at], word)) {
                    return new Cell(cells, at);
                }
            }
        }
        return null;
    }

    /** Adds to a list each word that is neither deleted nor shadowed by a newer record. */
    void listLive(LongArrayList live, ScrambledTable table) {
        var seen = new LongArrayList(SEGMENT);
        listLive(head, seen, live, table);
        listLive(backfilled, seen, live, table);
    }

    private static void listLive(
            @Nullable Segment first, LongArrayList seen, LongArrayList live, ScrambledTable table) {
        for (Segment segment = first; segment != null; segment = segment.next) {
            for (int at = segment.cells.length - 2; at >= 0; at -= 2) {
                long stamp = Cells.read(segment.cells, at + 1);
                long word = segment.cells[at];
                if (stamp != UNWRITTEN && !contains(seen, word, table)) {
                    seen.add(word);
                    if (stamp == LIVE) {
                        live.add(word);
                    }
                }
            }
        }
    }

    private static boolean contains(LongArrayList words, long word, ScrambledTable table) {
        for (int i = 0; i < words.size(); i++) {
            if (table.sameKey(words.getLong(i), word)) {
                return true;
            }
        }
        return false;
    }
}
