package dev.phasic.hashtable.baseline;

/**
 * Van der Vegt and Laarman's two ordered sets: Cleary's compact table, and bidirectional linear probing. This class
 * splits a hash into a home and a value, and {@link Clusters} does the rest.
 *
 * <p>Inserts and finds may overlap; there is no delete. Both block. A bit of the hash, and not a random draw, chooses
 * which way a cluster grows. Margins at both ends take the place of wrapping around.
 */
final class OrderedSet extends IntegerSet {
    private final Clusters clusters;

    /** How many of a hash's top bits the value leaves out, and how many of the word's low bits. */
    private final int high;

    private final int low;

    private OrderedSet(Homes homes, int width, int implied, Clusters clusters, boolean shared) {
        super(homes, width, shared);
        this.clusters = clusters;
        high = implied;
        low = Long.SIZE - width + implied;
    }

    static OrderedSet cleary(Homes homes, int keyBits, boolean shared) {
        int bucketBits = keyBits <= homes.bits + Character.SIZE - ClearyClusters.FLAGS ? Character.SIZE : Integer.SIZE;
        Clusters clusters = bucketBits == Character.SIZE
                ? new ClearyClusters.Narrow(lengthFor(homes), shared)
                : new ClearyClusters.Wide(lengthFor(homes), shared);
        return new OrderedSet(homes, homes.bits + bucketBits - ClearyClusters.FLAGS, homes.bits, clusters, shared);
    }

    static OrderedSet bidirectional(Homes homes, boolean shared) {
        return new OrderedSet(homes, WIDE, 0, new SortedClusters(lengthFor(homes), shared), shared);
    }

    private static int lengthFor(Homes homes) {
        return homes.count + 2 * homes.margin();
    }

    @Override
    void add(long hash) {
        long value = hash << high >>> low;
        if (!clusters.add(homes.margin() + homes.of(hash), value, (value & 1) == 0)) {
            throw homes.full();
        }
    }

    @Override
    boolean contains(long hash) {
        return clusters.contains(homes.margin() + homes.of(hash), hash << high >>> low);
    }

    @Override
    long[] collect(Elements elements) {
        return elements.gather(
                clusters.length,
                (bucket, hashes) -> clusters.listClusterAt(bucket, (home, value) -> {
                    long top = high == 0 ? 0 : (long) (home - homes.margin()) << -high;
                    hashes.add(top | value << low >>> high);
                }));
    }
}
