package dev.phasic.hashtable.internal.keys;

import static dev.phasic.hashtable.internal.keys.Strategies.both;
import static dev.phasic.hashtable.internal.keys.Strategies.by;
import static dev.phasic.hashtable.internal.keys.Strategies.forPart;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.keys.Strategy.Hash;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * The strategies for lists, sets, maps and optionals. They never call a container's {@code equals} or
 * {@code contains}, which would ignore the elements' strategy and follow a sorted set's comparator.
 */
public final class Containers {
    private Containers() {}

    public static <E> Strategy<List<E>> listOf(KeyStrategy<E> elements) {
        Strategy<E> element = forPart(elements);
        Hash<E> hash = element.hash;
        BiPredicate<E, E> same = element.same;
        return Strategy.byContents(
                (list, seed) -> hashInOrder(list, hash, seed),
                (a, b) -> compareInOrder(a, b, element.order),
                (a, b) -> sameLists(a, b, same));
    }

    /**
     * Returns the strategy for sets. Its equality test first compares in iteration order, since equal sets often
     * iterate alike, and sorts the elements only if that fails.
     */
    public static <E> Strategy<Set<E>> setOf(KeyStrategy<E> elements) {
        Strategy<E> element = forPart(elements);
        Hash<E> hash = element.hash;
        BiPredicate<E, E> same = element.same;
        Comparator<Set<E>> order = (a, b) -> a.size() != b.size()
                ? Integer.compare(a.size(), b.size())
                : compareInOrder(sorted(a, element.order), sorted(b, element.order), element.order);
        return Strategy.byContents(
                (set, seed) -> hashInAnyOrder(set, hash, seed),
                order,
                (a, b) -> sameInOrder(a, b, same) || order.compare(a, b) == 0);
    }

    public static <K, V> Strategy<Map<K, V>> mapOf(KeyStrategy<K> keys, KeyStrategy<V> values) {
        Strategy<Map.Entry<K, V>> entries =
                both(by(Map.Entry::getKey, forPart(keys)), by(Map.Entry::getValue, forPart(values)));
        return by(Map::entrySet, setOf(entries));
    }

    /**
     * Returns the strategy for optionals. The value's hash is mixed once more, since otherwise an empty optional would
     * collide with null under every seed.
     */
    public static <E> Strategy<Optional<E>> optionalOf(KeyStrategy<E> values) {
        Strategy<Optional<E>> value = by(optional -> optional.orElse(null), forPart(values));
        Hash<Optional<E>> hash = value.hash;
        return Strategy.byContents((key, seed) -> Hashes.append(seed, hash.of(key, seed)), value.order, value.same);
    }

    private static <E> long hashInOrder(List<E> list, Hash<E> element, long seed) {
        int size = list.size();
        long hash = Hashes.append(seed, size);
        if (list instanceof RandomAccess) {
            for (int i = 0; i < size; i++) {
                hash = Hashes.append(hash, element.of(list.get(i), seed));
            }
        } else {
            for (E each : list) {
                hash = Hashes.append(hash, element.of(each, seed));
            }
        }
        return hash;
    }

    /** Each hash is mixed before it is added, or {1, 4} would collide with {2, 3}. */
    private static <E> long hashInAnyOrder(Set<E> set, Hash<E> element, long seed) {
        long hash = Hashes.append(seed, set.size());
        for (E each : set) {
            hash += Hashes.mix(seed, element.of(each, seed));
        }
        return hash;
    }

    private static <E> boolean sameLists(List<E> left, List<E> right, BiPredicate<E, E> same) {
        if (!(left instanceof RandomAccess && right instanceof RandomAccess)) {
            return sameInOrder(left, right, same);
        }
        int size = left.size();
        if (size != right.size()) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (!same.test(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static <E> boolean sameInOrder(Collection<E> left, Collection<E> right, BiPredicate<E, E> same) {
        if (left.size() != right.size()) {
            return false;
        }
        Iterator<E> others = right.iterator();
        for (E each : left) {
            if (!same.test(each, others.next())) {
                return false;
            }
        }
        return true;
    }

    private static <E> int compareInOrder(List<E> left, List<E> right, Comparator<E> order) {
        Iterator<E> lefts = left.iterator();
        Iterator<E> rights = right.iterator();
        while (lefts.hasNext() && rights.hasNext()) {
            int first = order.compare(lefts.next(), rights.next());
            if (first != 0) {
                return first;
            }
        }
        return Boolean.compare(lefts.hasNext(), rights.hasNext());
    }

    private static <E> List<E> sorted(Set<E> set, Comparator<E> order) {
        List<E> elements = new ArrayList<>(set);
        elements.sort(order);
        return elements;
    }
}
