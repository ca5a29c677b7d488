package dev.phasic.bench;

import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.parallel.internal.Sizes;
import java.util.concurrent.atomic.LongAdder;

/**
 * A long sequence of mixed table calls. Threads take it one block at a time, so any thread may touch any key. Keys are
 * numbered, and the keys in the table form a sliding window of numbers: inserting a new key extends the window, and a
 * successful delete removes its oldest key. Each call is generated from its index when it is needed, so the sequence is
 * never stored.
 */
final class Script {
    private static final IndexedRandom RANDOM = IndexedRandom.of(1);
    private static final int MAX_BLOCKS = 1 << 12;
    private static final int MIN_BLOCK = 1 << 8;

    private final int width;
    private final Scrambler keys;
    private final long calls;
    private final Mix mix;
    private final int blocks;

    /** The window's first key number before each block, and after the last. {@link #next} holds the window's end. */
    private final long[] oldest;

    private final long[] next;

    /**
     * The share of each call, and how often it names a key that is present. All are percentages.
     *
     * @param finds the share of finds
     * @param inserts the share of inserts. The rest are deletes
     * @param findHits the finds that hit
     * @param writeHits the inserts that repeat a key, and the deletes that remove one
     */
    record Mix(int finds, int inserts, int findHits, int writeHits) {}

    private enum Call {
        FIND,
        INSERT,
        DELETE
    }

    private interface Listener {
        void accept(Call call, long number);
    }

    /** Makes a script of random-looking keys of the given width. */
    Script(int width, long preloaded, long calls, Mix mix) {
        this.width = width;
        this.calls = calls;
        this.mix = mix;
        keys = new Scrambler(width, 1, 0);
        blocks = Math.min(MAX_BLOCKS, Sizes.ceilDiv(calls, MIN_BLOCK));
        long[][] moves = new long[blocks][];
        oldest = new long[blocks + 1];
        next = new long[blocks + 1];
        Parallel.forEach(0, blocks, 1, block -> moves[block] = walk(block, (call, number) -> {}));
        next[0] = preloaded;
        for (int block = 0; block < blocks; block++) {
            oldest[block + 1] = oldest[block] + moves[block][0];
            next[block + 1] = next[block] + moves[block][1];
            if (oldest[block + 1] > next[block + 1]) {
                throw new IllegalArgumentException("the mix deletes more keys than there are: raise the load");
            }
        }
    }

    /** Passes a block's calls to the listener, and returns the start and end of the window after them. */
    private long[] walk(int block, Listener listener) {
        long low = oldest[block];
        long high = next[block];
        for (long i = calls * block / blocks, end = calls * (block + 1) / blocks; i < end; i++) {
            long random = RANDOM.longAt(i);
            long kind = percent(random);
            boolean hits = percent(random >> Short.SIZE) < (kind < mix.finds ? mix.findHits : mix.writeHits);
            long present = low + (((random >>> Integer.SIZE) * (high - low)) >>> Integer.SIZE);
            long absent = (1L << (width - 1)) + i;
            if (kind < mix.finds) {
                listener.accept(Call.FIND, hits ? present : absent);
            } else if (kind < mix.finds + mix.inserts) {
                listener.accept(Call.INSERT, hits ? present : high++);
            } else {
                listener.accept(Call.DELETE, hits ? low++ : absent);
            }
        }
        return new long[] {low, high};
    }

    /** Makes a number from 0 to 99 of the lowest 16 bits. */
    private static long percent(long random) {
        return ((random & 0xffff) * 100) >> Short.SIZE;
    }

    private long key(long number) {
        return keys.scramble(number << -width) >>> -width;
    }

    void preload(ComparisonTable table) {
        Parallel.forEach(0, (int) next[0], number -> table.insert(key(number)));
    }

    /** Makes the calls, and returns how many finds hit. */
    long play(ComparisonTable table) {
        var total = new LongAdder();
        Parallel.forEach(0, blocks, 1, block -> {
            var player = new Player(table);
            walk(block, player);
            player.flush();
            total.add(player.hits);
        });
        return total.sum();
    }

    /**
     * Checks the properties that hold however the blocks interleaved. An insert and a delete of the same key may have
     * run in either order, so the number of hits is only checked against bounds, and such a key may be present or not.
     */
    void check(ComparisonTable table, long hits) {
        int deleted = (int) oldest[blocks];
        int used = (int) next[blocks];
        boolean[] inserted = new boolean[used + 1];
        var surelyHit = new LongAdder();
        var mayHit = new LongAdder();
        Parallel.forEach(0, blocks, 1, block -> {
            int[] finds = new int[2];
            walk(block, (call, number) -> {
                if (call == Call.INSERT) {
                    inserted[(int) number] = true;
                } else if (call == Call.FIND && number <= used) {
                    finds[number >= deleted && number < next[0] ? 0 : 1]++;
                }
            });
            surelyHit.add(finds[0]);
            mayHit.add(finds[1]);
        });
        Measured.check(
                hits, Math.max(surelyHit.sum(), Math.min(hits, surelyHit.sum() + mayHit.sum())), "the number of hits");
        long present = Reduce.longs(
                used,
                number -> {
                    int found = table.find(key(number)) == ComparisonTable.ABSENT ? 0 : 1;
                    Measured.check(found, number >= deleted ? 1 : inserted[number] ? found : 0, "a key's presence");
                    return found;
                },
                0,
                Long::sum);
        Measured.check(table.elements().length, present, "the number of keys");
    }

    /**
     * Buffers calls and runs them in batches. Generating each call just before it runs would stop the cache misses of
     * consecutive calls from overlapping.
     */
    private final class Player implements Listener {
        private final ComparisonTable table;
        private final Call[] kinds = new Call[MIN_BLOCK];
        private final long[] words = new long[MIN_BLOCK];
        private int count;
        private int hits;

        Player(ComparisonTable table) {
            this.table = table;
        }

        @Override
        public void accept(Call call, long number) {
            kinds[count] = call;
            words[count++] = key(number);
            if (count == words.length) {
                flush();
            }
        }

        void flush() {
            for (int i = 0; i < count; i++) {
                if (kinds[i] == Call.FIND) {
                    hits += table.find(words[i]) == ComparisonTable.ABSENT ? 0 : 1;
                } else if (kinds[i] == Call.INSERT) {
                    table.insert(words[i]);
                } else {
                    table.delete(words[i]);
                }
            }
            count = 0;
        }
    }
}
