package dev.phasic.hashtable.baseline;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Cleary's compact buckets of 16 or 32 bits: a remainder and four flags. The remainders with one home form a group. The
 * <em>virgin</em> bit of a bucket says that it is the home of a group, and the <em>change</em> bit marks a group's last
 * remainder, so a cluster's nth virgin bit belongs to its nth group. Counting them needs the cluster's lock.
 */
abstract class ClearyClusters extends Clusters {
    static final long VIRGIN = 4;
    static final long CHANGE = 8;
    static final int FLAGS = 4;

    private ClearyClusters(int length, boolean shared) {
        super(length, shared);
    }

    /** Reads a bucket plainly, for the owner of its cluster. */
    abstract long owned(int bucket);

    @Override
    long alone(long remainder) {
        return remainder << FLAGS | CHANGE | VIRGIN | OCCUPIED;
    }

    /** A virgin bit never moves, so its absence is sure. */
    @Override
    Glance glance(int home, long remainder) {
        return (load(home) & VIRGIN) == 0 ? Glance.ABSENT : Glance.UNSURE;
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
            long seen = owned(bucket) >>> FLAGS;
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

    /** Tells whether the home's group ends before this place: whether as many groups end there as start up to home. */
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
    void listClusterAt(int bucket, Listener listener) {
        if (bucket == 0 || flag(bucket - 1, OCCUPIED) == 1) {
            return;
        }
        for (int at = bucket, home = bucket; flag(at, OCCUPIED) == 1; home += flag(at++, CHANGE)) {
            while (flag(home, VIRGIN) == 0) {
                home++;
            }
            listener.accept(home, owned(at) >>> FLAGS);
        }
    }

    /** Reads a flag as 0 or 1, for the owner of the cluster. */
    private int flag(int bucket, long flag) {
        return (owned(bucket) & flag) == 0 ? 0 : 1;
    }

    static final class Narrow extends ClearyClusters {
        private static final VarHandle BUCKET = MethodHandles.arrayElementVarHandle(char[].class);

        private final char[] buckets;

        Narrow(int length, boolean shared) {
            super(length, shared);
            buckets = new char[length];
        }

        @Override
        long owned(int bucket) {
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
        boolean swap(int bucket, long expected, long content) {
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
        long owned(int bucket) {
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
        boolean swap(int bucket, long expected, long content) {
            return BUCKET.compareAndSet(buckets, bucket, (int) expected, (int) content);
        }
    }
}
