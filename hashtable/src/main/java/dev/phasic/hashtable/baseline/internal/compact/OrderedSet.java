package dev.phasic.hashtable.baseline.internal.compact;

import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;

/**
 * Van der Vegt and Laarman's two ordered sets: Cleary's compact table, and bidirectional linear probing. This class
 * splits a hash into a home and a value, and {@link Clusters} does the rest.
 *
 * <p>Inserts and finds may overlap; there is no delete. Both block. Unlike in the paper, a bit of the hash chooses
 * which way a cluster grows, instead of a random number. Clusters do not wrap around, but extend into spare buckets at
 * both ends of the array.
 */
public final class OrderedSet extends IntegerSet {
    private final Clusters clusters;

    /** How many of a hash's top bits are implied by its home, and so are left out of the stored value. */
    private final int impliedBits;

    /** The right shift that moves a value from the top of a long to the bottom. */
    private final int valueShift;

    private OrderedSet(Homes homes, int width, int implied, Clusters clusters, boolean shared) {
        super(homes, width, shared);
        this.clusters = clusters;
        impliedBits = implied;
        valueShift = Long.SIZE - width + implied;
    }

    public static OrderedSet cleary(Homes homes, int keyBits, boolean shared) {
        int bucketBits = keyBits <= homes.bits + Character.SIZE - ClearyClusters.FLAGS ? Character.SIZE : Integer.SIZE;
        Clusters clusters = bucketBits == Character.SIZE
                ? new ClearyClusters.Narrow(lengthFor(homes), shared)
                : new ClearyClusters.Wide(lengthFor(homes), shared);
        return new OrderedSet(homes, homes.bits + bucketBits - ClearyClusters.FLAGS, homes.bits, clusters, shared);
    }

    public static OrderedSet bidirectional(Homes homes, boolean shared) {
        return new OrderedSet(homes, MAX_WIDTH, 0, new SortedClusters(lengthFor(homes), shared), shared);
    }

    private static int lengthFor(Homes homes) {
        return homes.count + 2 * homes.margin();
    }

    @Override
    void add(long hash) {
        long value = hash << impliedBits >>> valueShift;
        if (!clusters.add(homes.margin() + homes.of(hash), value, (value & 1) == 0)) {
            throw homes.full();
        }
    }

    @Override
    boolean contains(long hash) {
        return clusters.contains(homes.margin() + homes.of(hash), hash << impliedBits >>> valueShift);
    }

    @Override
    long[] collect(Elements elements) {
        return elements.gather(
                clusters.length,
                (bucket, hashes) -> clusters.listClusterAt(bucket, (home, value) -> {
                    long top = impliedBits == 0 ? 0 : (long) (home - homes.margin()) << -impliedBits;
                    hashes.add(top | value << valueShift >>> impliedBits);
                }));
    }
}
