package dev.phasic.bench;

import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.hashtable.internal.engine.Scrambler;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.SplittableRandom;

/**
 * A run of mixed calls for one thread at a time. Its keys are its own, so the answers are known however the scripts
 * interleave.
 */
final class Script {
    /** How many scripts share a table. */
    static final int COUNT = 64;

    private static final int FIND = 0;
    private static final int INSERT = 1;
    private static final int DELETE = 2;

    final long[] preloaded;
    final int expectedHits;
    final int expectedKeys;

    /** Each call is a key above two bits that say what to do. */
    private final long[] calls;

    private final SplittableRandom random;
    private final int width;
    private final Scrambler keys;
    private long nextKey;

    /**
     * The share of each call, and how often it names a key that is present. All are percentages.
     *
     * @param finds the share of finds
     * @param inserts the share of inserts. The rest are deletes
     * @param findHits the finds that hit
     * @param writeHits the inserts that repeat a key, and the deletes that remove one
     */
    record Mix(int finds, int inserts, int findHits, int writeHits) {}

    /** Makes script number {@code index}, with random-looking keys of the given width. */
    Script(int index, int width, int preloadedKeys, int length, Mix mix) {
        this.width = width;
        random = new SplittableRandom(index);
        keys = new Scrambler(width, 1, 0);
        nextKey = index;
        var present = new LongArrayList();
        while (present.size() < preloadedKeys) {
            present.add(freshKey());
        }
        preloaded = present.toLongArray();
        calls = new long[length];
        int hits = 0;
        for (int i = 0; i < length; i++) {
            int draw = random.nextInt(100);
            int call = draw < mix.finds ? FIND : draw < mix.finds + mix.inserts ? INSERT : DELETE;
            boolean hit = !present.isEmpty() && random.nextInt(100) < (call == FIND ? mix.findHits : mix.writeHits);
            calls[i] = (hit ? presentKey(present, call) : absentKey(present, call)) << 2 | call;
            hits += hit && call == FIND ? 1 : 0;
        }
        expectedHits = hits;
        expectedKeys = present.size();
    }

    private long presentKey(LongArrayList present, int call) {
        int at = random.nextInt(present.size());
        long key = present.getLong(at);
        if (call == DELETE) {
            present.set(at, present.topLong());
            present.popLong();
        }
        return key;
    }

    private long absentKey(LongArrayList present, int call) {
        long key = freshKey();
        if (call == INSERT) {
            present.add(key);
        }
        return key;
    }

    private long freshKey() {
        nextKey += COUNT;
        return keys.scramble(nextKey << -width) >>> -width;
    }

    /** Makes the calls, and returns how many finds hit. */
    int play(ComparisonTable table) {
        int hits = 0;
        for (long call : calls) {
            switch ((int) call & 3) {
                case FIND -> hits += table.find(call >>> 2) == ComparisonTable.ABSENT ? 0 : 1;
                case INSERT -> table.insert(call >>> 2);
                default -> table.delete(call >>> 2);
            }
        }
        return hits;
    }
}
