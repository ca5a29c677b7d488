package dev.phasic.hashtable;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Any of the seven tables, seen as one of long keys. A map counts the inserts of each key; a set has no values. */
record Subject(
        LongConsumer insert,
        Consumer<long[]> insertAll,
        Consumer<long[]> insertFrom,
        LongConsumer delete,
        Consumer<long[]> deleteAll,
        Consumer<long[]> deleteFrom,
        LongPredicate contains,
        Function<long[], boolean[]> containsEach,
        IntSupplier size,
        Supplier<long[]> keys,
        Supplier<long[]> values,
        LongUnaryOperator valueOrZero) {

    /** A hash under which all keys have one home. */
    static final KeyStrategy<Long> COLLIDING = new Hashed<>(key -> 5, Long::compare);

    enum Type {
        LONG_SET,
        INT_SET,
        OBJECT_SET,
        COLLIDING_SET,
        LONG_MAP,
        INT_MAP,
        OBJECT_MAP,
        OBJECT_LONG_MAP,
        COLLIDING_MAP;

        Subject create(TableOptions options) {
            return switch (this) {
                case LONG_SET -> of(new DeterministicLongSet(options));
                case INT_SET -> of(new DeterministicIntSet(options));
                case OBJECT_SET -> of(new DeterministicSet<>(KeyStrategy.of(Long.class), options));
                case COLLIDING_SET -> of(new DeterministicSet<>(COLLIDING, options));
                case LONG_MAP -> of(new DeterministicLongLongMap(Long::sum, options));
                case INT_MAP -> of(new DeterministicIntIntMap(Integer::sum, options));
                case OBJECT_MAP -> of(new DeterministicMap<Long, Long>(KeyStrategy.of(Long.class), Long::sum, options));
                case OBJECT_LONG_MAP ->
                    of(new DeterministicObjectLongMap<>(KeyStrategy.of(Long.class), Long::sum, options));
                case COLLIDING_MAP -> of(new DeterministicMap<Long, Long>(COLLIDING, Long::sum, options));
            };
        }

        /** Narrows keys to what the table can hold, keeping the extremes extreme. */
        long[] fit(long[] keys) {
            return this == INT_SET || this == INT_MAP
                    ? LongStream.of(keys)
                            .map(key -> key == (int) key ? key : key >> 32)
                            .toArray()
                    : keys;
        }
    }

    boolean isMap() {
        return values != null;
    }

    private static Subject of(DeterministicObjectLongMap<Long> map) {
        return new Subject(
                key -> map.insert(key, 1L),
                keys -> map.insertAll(boxed(keys), ones(keys)),
                keys -> map.insertFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key, 1L))),
                map::delete,
                keys -> map.deleteAll(boxed(keys)),
                keys -> map.deleteFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key))),
                map::containsKey,
                keys -> map.containsEach(boxed(keys)),
                map::size,
                () -> longs(map.keys()),
                map::values,
                key -> map.getOrDefault(key, 0L));
    }

    private static Subject of(DeterministicLongSet set) {
        return new Subject(
                set::insert,
                set::insertAll,
                keys -> set.insertFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key))),
                set::delete,
                set::deleteAll,
                keys -> set.deleteFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key))),
                set::contains,
                set::containsEach,
                set::size,
                set::elements,
                null,
                null);
    }

    private static Subject of(DeterministicIntSet set) {
        return new Subject(
                key -> set.insert((int) key),
                keys -> set.insertAll(ints(keys)),
                keys -> set.insertFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept((int) key))),
                key -> set.delete((int) key),
                keys -> set.deleteAll(ints(keys)),
                keys -> set.deleteFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept((int) key))),
                key -> set.contains((int) key),
                keys -> set.containsEach(ints(keys)),
                set::size,
                () -> longs(set.elements()),
                null,
                null);
    }

    private static Subject of(DeterministicSet<Long> set) {
        return new Subject(
                set::insert,
                keys -> set.insertAll(boxed(keys)),
                keys -> set.insertFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key))),
                set::delete,
                keys -> set.deleteAll(boxed(keys)),
                keys -> set.deleteFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key))),
                set::contains,
                keys -> set.containsEach(boxed(keys)),
                set::size,
                () -> longs(set.elements()),
                null,
                null);
    }

    private static Subject of(DeterministicLongLongMap map) {
        return new Subject(
                key -> map.insert(key, 1),
                keys -> map.insertAll(keys, ones(keys)),
                keys -> map.insertFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key, 1))),
                map::delete,
                map::deleteAll,
                keys -> map.deleteFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key))),
                map::containsKey,
                map::containsEach,
                map::size,
                map::keys,
                map::values,
                key -> map.getOrDefault(key, 0));
    }

    private static Subject of(DeterministicIntIntMap map) {
        return new Subject(
                key -> map.insert((int) key, 1),
                keys -> map.insertAll(ints(keys), ints(ones(keys))),
                keys -> map.insertFrom(
                        keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept((int) key, 1))),
                key -> map.delete((int) key),
                keys -> map.deleteAll(ints(keys)),
                keys -> map.deleteFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept((int) key))),
                key -> map.containsKey((int) key),
                keys -> map.containsEach(ints(keys)),
                map::size,
                () -> longs(map.keys()),
                () -> longs(map.values()),
                key -> map.getOrDefault((int) key, 0));
    }

    private static Subject of(DeterministicMap<Long, Long> map) {
        return new Subject(
                key -> map.insert(key, 1L),
                keys -> map.insertAll(boxed(keys), boxed(ones(keys))),
                keys -> map.insertFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key, 1L))),
                map::delete,
                keys -> map.deleteAll(boxed(keys)),
                keys -> map.deleteFrom(keys.length, (i, out) -> shareOf(i, keys).forEach(key -> out.accept(key))),
                map::containsKey,
                keys -> map.containsEach(boxed(keys)),
                map::size,
                () -> longs(map.keys()),
                () -> longs(map.values()),
                key -> map.getOrDefault(key, 0L));
    }

    /** Every hundredth index gives a hundred keys, which is more than a batch, and the others none. */
    private static LongStream shareOf(int index, long[] keys) {
        return index % 100 == 0 ? Arrays.stream(keys, index, Math.min(keys.length, index + 100)) : LongStream.empty();
    }

    private static long[] ones(long[] keys) {
        return LongStream.of(keys).map(key -> 1).toArray();
    }

    private static int[] ints(long[] keys) {
        return LongStream.of(keys).mapToInt(Math::toIntExact).toArray();
    }

    private static List<Long> boxed(long[] keys) {
        return LongStream.of(keys).boxed().toList();
    }

    private static long[] longs(int[] keys) {
        return Arrays.stream(keys).asLongStream().toArray();
    }

    private static long[] longs(List<Long> keys) {
        return keys.stream().mapToLong(Long::longValue).toArray();
    }
}
