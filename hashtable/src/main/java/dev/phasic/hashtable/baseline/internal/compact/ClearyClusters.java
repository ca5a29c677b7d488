package dev.phasic.hashtable.baseline.internal.compact;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Cleary's compact buckets of 16 or 32 bits. A bucket holds four flags and a remainder, the part of a hash that its
 * home does not imply. The remainders with one home form a group. The <em>virgin</em> bit of a bucket says that it is
 * the home of a group, and the <em>change</em> bit marks a group's last remainder, so a cluster's nth virgin bit
 * belongs to its nth group. Counting them needs the cluster's lock.
 */
abstract class ClearyClusters extends Clusters {
    static final long VIRGIN = 4;
    static final long CHANGE = 8;
    static final int FLAGS = 4;

    private ClearyClusters(int length, boolean shared) {
        super(length, shared);
    }

    /** Reads a bucket without memory ordering. The caller must have locked its cluster, or know that nothing writes. */
    abstract long loadPlain(int bucket);

    @Override
    long encodeAlone(long remainder) {
        return remainder << FLAGS | CHANGE | VIRGIN | OCCUPIED;
    }

    /**
     * Reports a value as absent if its home has no virgin bit. That needs no lock, because shifts never move the bit.
     */
    @Override
    QuickCheck quickCheck(int home, long remainder) {
        return (load(home) & VIRGIN) == 0 ? QuickCheck.ABSENT : QuickCheck.UNSURE;
    }

    @Override
    int locate(int left, int home, long remainder) {
        int groupsBefore = 0;
        for (int bucket = left + 1; bucket < home; bucket++) {
            groupsBefore += flag(bucket, VIRGIN);
        }
        int bucket = left + 1;
        while (groupsBefore > 0) {
            groupsBefore -= flag(bucket++, CHANGE);
        }
        for (boolean inGroup = flag(home, VIRGIN) == 1; inGroup; inGroup = flag(bucket++, CHANGE) == 0) {
            long seen = loadPlain(bucket) >>> FLAGS;
            if (seen >= remainder) {
                return seen == remainder ? bucket : ~bucket;
            }
        }
        return ~bucket;
    }

    @Override
    void put(int home, long remainder, int place, int end) {
        boolean hadGroup = flag(home, VIRGIN) == 1;
        boolean last = !hadGroup || groupsEndedBefore(place, home);
        if (hadGroup && last) {
            store(place - 1, load(place - 1) & ~CHANGE);
        }
        int freed = shift(place, end, VIRGIN);
        store(freed, (load(freed) & VIRGIN) | remainder << FLAGS | (last ? CHANGE : 0) | OCCUPIED);
        store(home, load(home) | VIRGIN);
    }

    /**
     * Returns whether the home's group ends before {@code place}. It does if the cluster has as many change bits before
     * {@code place} as it has virgin bits up to and including the home.
     */
    private boolean groupsEndedBefore(int place, int home) {
        if (flag(place - 1, CHANGE) == 0) {
            return false;
        }
        int open = 0;
        for (int bucket = Math.max(home, place - 1); flag(bucket, OCCUPIED) == 1; bucket--) {
            open += (bucket <= home ? flag(bucket, VIRGIN) : 0) - (bucket < place ? flag(bucket, CHANGE) : 0);
        }
        return open == 0;
    }

    @Override
    void listClusterAt(int bucket, ValueConsumer consumer) {
        if (bucket == 0 || flag(bucket - 1, OCCUPIED) == 1) {
            return;
        }
        for (int at = bucket, home = bucket; flag(at, OCCUPIED) == 1; home += flag(at++, CHANGE)) {
            while (flag(home, VIRGIN) == 0) {
                home++;
            }
            consumer.accept(home, loadPlain(at) >>> FLAGS);
        }
    }

    /** Reads a flag as 0 or 1, under the same conditions as {@link #loadPlain}. */
    private int flag(int bucket, long flag) {
        return (loadPlain(bucket) & flag) == 0 ? 0 : 1;
    }

    static final class Narrow extends ClearyClusters {
        private static final VarHandle BUCKET = MethodHandles.arrayElementVarHandle(char[].class);

        private final char[] buckets;

        Narrow(int length, boolean shared) {
            super(length, shared);
            buckets = new char[length];
        }

        @Override
        long loadPlain(int bucket) {
            return buckets[bucket];
        }

        @Override
        long load(int bucket) {
            return (char) BUCKET.getVolatile(buckets, bucket);
        }

        @Override
        void store(int bucket, long content) {
            BUCKET.setRelease(buckets, bucket, (char) content);
        }

        @Override
        boolean compareAndSet(int bucket, long expected, long content) {
            return BUCKET.compareAndSet(buckets, bucket, (char) expected, (char) content);
        }
    }

    static final class Wide extends ClearyClusters {
        private static final VarHandle BUCKET = MethodHandles.arrayElementVarHandle(int[].class);

        private final int[] buckets;

        Wide(int length, boolean shared) {
            super(length, shared);
            buckets = new int[length];
        }

        @Override
        long loadPlain(int bucket) {
            return Integer.toUnsignedLong(buckets[bucket]);
        }

        @Override
        long load(int bucket) {
            return Integer.toUnsignedLong((int) BUCKET.getVolatile(buckets, bucket));
        }

        @Override
        void store(int bucket, long content) {
            BUCKET.setRelease(buckets, bucket, (int) content);
        }

        @Override
        boolean compareAndSet(int bucket, long expected, long content) {
            return BUCKET.compareAndSet(buckets, bucket, (int) expected, (int) content);
        }
    }
}
