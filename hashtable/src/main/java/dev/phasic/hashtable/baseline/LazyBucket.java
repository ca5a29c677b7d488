package dev.phasic.hashtable.baseline;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The draft's LazySet: an append-only log of words, in which the newest record of a key decides. Every operation is
 * wait-free.
 *
 * <p>A cell is a word and its stamp. The stamp has a value of its own for "not yet written", and needs no hash bits,
 * since the word has them.
 */
final class LazyBucket {
    /** The cells of a segment. */
    static final int SEGMENT = 4;

    static final long LIVE = 1;
    static final long DELETED = 2;

    private static final long UNWRITTEN = 0;
    private static final VarHandle APPENDED = Fields.handle(MethodHandles.lookup(), "appended", long.class);
    private static final VarHandle HEAD = Fields.handle(MethodHandles.lookup(), "head", Segment.class);

    @SuppressWarnings("UnusedVariable")
    private volatile long appended;

    private volatile @Nullable Segment head;

    /** Words from an earlier array of buckets. They are older than any that is appended. */
    private volatile @Nullable Segment backfilled;

    /** A list is cleaned again when it has doubled, which is at the id {@code cleanAt} of its head. */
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
    long append(long word, long stamp, ScrambledTable keys) {
        long index = (long) APPENDED.getAndAdd(this, 1L);
        long[] cells = segment(index / SEGMENT, keys).cells;
        int at = 2 * (int) (index % SEGMENT);
        cells[at] = word;
        Cells.write(cells, at + 1, stamp);
        return index;
    }

    /** Each failed swap means that another thread added the segment, so the steps are bounded. */
    private Segment segment(long id, ScrambledTable keys) {
        Segment segment = head;
        for (; segment == null || segment.id < id; segment = head) {
            HEAD.compareAndSet(this, segment, extended(segment, keys));
        }
        while (segment.id > id) {
            segment = Objects.requireNonNull(segment.next);
        }
        return segment;
    }

    /**
     * Returns a list with a new head, and perhaps without the segments whose records are all written and shadowed. The
     * old list is not changed, so a find that is on it misses nothing, and one that starts on the new list sees each
     * record that shadows.
     */
    private static Segment extended(@Nullable Segment first, ScrambledTable keys) {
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
                } else if (!contains(seen, segment.cells[at], keys)) {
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

    /** Puts words beneath all others. One thread at a time may. */
    void backfill(LongArrayList words, int from, int to) {
        long[] cells = new long[2 * (to - from)];
        for (int i = from; i < to; i++) {
            cells[2 * (i - from)] = words.getLong(i);
            cells[2 * (i - from) + 1] = LIVE;
        }
        backfilled = new Segment(-1, cells, backfilled, 0);
    }

    @Nullable
    Cell newest(long word, ScrambledTable keys) {
        Cell cell = newest(head, word, keys);
        return cell != null ? cell : newest(backfilled, word, keys);
    }

    private static @Nullable Cell newest(@Nullable Segment first, long word, ScrambledTable keys) {
        for (Segment segment = first; segment != null; segment = segment.next) {
            long[] cells = segment.cells;
            for (int at = cells.length - 2; at >= 0; at -= 2) {
                if (Cells.read(cells, at + 1) != UNWRITTEN && keys.sameKey(cells[at], word)) {
                    return new Cell(cells, at);
                }
            }
        }
        return null;
    }

    /** Adds to a list each word that is neither deleted nor shadowed by a newer record. */
    void listLive(LongArrayList live, ScrambledTable keys) {
        var seen = new LongArrayList(SEGMENT);
        listLive(head, seen, live, keys);
        listLive(backfilled, seen, live, keys);
    }

    private static void listLive(@Nullable Segment first, LongArrayList seen, LongArrayList live, ScrambledTable keys) {
        for (Segment segment = first; segment != null; segment = segment.next) {
            for (int at = segment.cells.length - 2; at >= 0; at -= 2) {
                long stamp = Cells.read(segment.cells, at + 1);
                long word = segment.cells[at];
                if (stamp != UNWRITTEN && !contains(seen, word, keys)) {
                    seen.add(word);
                    if (stamp == LIVE) {
                        live.add(word);
                    }
                }
            }
        }
    }

    private static boolean contains(LongArrayList words, long word, ScrambledTable keys) {
        for (int i = 0; i < words.size(); i++) {
            if (keys.sameKey(words.getLong(i), word)) {
                return true;
            }
        }
        return false;
    }
}
