package dev.phasic.bench;

import dev.phasic.hashtable.DeterministicLongSet;
import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jctools.maps.NonBlockingHashMapLong;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Inserts uniform keys into an empty table, which is allocated before the clock starts. */
public class InsertBenchmark extends Measured {
    /** A table that is allocated before each timed iteration, and checked after it. */
    @State(Scope.Benchmark)
    public abstract static class Target {
        @Param("20000000")
        public int size;

        Keys keys;

        @Setup
        public void makeKeys() {
            keys = new Keys(size, 1);
        }

        @Setup(Level.Iteration)
        public void renew() {
            allocate();
            System.gc();
        }

        @TearDown(Level.Iteration)
        public void checkKeys() {
            check(count(), keys.distinct(), "the number of keys");
        }

        abstract void allocate();

        abstract long count();
    }

    /** Phasic's set. */
    public static class Ours extends Target {
        @Param({"false", "true"})
        public boolean growing;

        @Param("TRUSTED")
        public PhasePolicy phases;

        DeterministicLongSet set = new DeterministicLongSet();

        @Override
        void allocate() {
            set = new DeterministicLongSet(
                    (growing ? TableOptions.growing() : TableOptions.fixed(size)).withPhases(phases));
        }

        @Override
        long count() {
            return set.size();
        }
    }

    /** The JDK's concurrent set. */
    public static class Jdk extends Target {
        @Param({"false", "true"})
        public boolean growing;

        Set<Long> set = Set.of();

        @Override
        void allocate() {
            set = growing ? ConcurrentHashMap.newKeySet() : ConcurrentHashMap.newKeySet(size);
            // The map allocates its array at the first insert.
            set.add(0L);
            set.remove(0L);
        }

        @Override
        long count() {
            return set.size();
        }
    }

    /** JCTools' lock-free map with primitive keys. */
    public static class JcTools extends Target {
        NonBlockingHashMapLong<Boolean> map = new NonBlockingHashMapLong<>();

        @Override
        void allocate() {
            map = new NonBlockingHashMapLong<>(2 * size, false);
        }

        @Override
        long count() {
            return map.size();
        }
    }

    /** An array as large as the paper's table: the smallest power of two that is at least twice the number of keys. */
    public static class Array extends Target {
        long[] slots = new long[0];

        @Override
        void allocate() {
            slots = new long[Integer.highestOneBit(2 * size - 1) * 2];
        }

        @Override
        long count() {
            return Arrays.stream(slots).filter(key -> key != 0).count();
        }
    }

    @Benchmark
    public void insertAll(Ours target) {
        runInPool(() -> target.set.insertAll(target.keys.values));
    }

    @Benchmark
    public void insert(Ours target) {
        long[] keys = target.keys.values;
        DeterministicLongSet set = target.set;
        runInPool(() -> Parallel.forEach(0, keys.length, i -> set.insert(keys[i])));
    }

    @Benchmark
    public void concurrentHashMap(Jdk target) {
        long[] keys = target.keys.values;
        Set<Long> set = target.set;
        runInPool(() -> Parallel.forEach(0, keys.length, i -> set.add(keys[i])));
    }

    @Benchmark
    public void jcTools(JcTools target) {
        long[] keys = target.keys.values;
        NonBlockingHashMapLong<Boolean> map = target.map;
        runInPool(() -> Parallel.forEach(0, keys.length, i -> map.putIfAbsent(keys[i], Boolean.TRUE)));
    }

    /** Does the same as {@link #scatter}, but reads each slot first and writes only if it is empty. */
    @Benchmark
    public void conditionalScatter(Array target) {
        long[] keys = target.keys.values;
        long[] slots = target.slots;
        runInPool(() -> Parallel.forEachRange(0, keys.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int slot = (int) keys[i] * 0x9e3779b1 & (slots.length - 1);
                if (slots[slot] == 0) {
                    slots[slot] = keys[i];
                }
            }
        }));
    }

    /**
     * Makes one random write per key, which the paper uses as the lower bound on the cost of an insert. The multiplier
     * is odd, so distinct keys get distinct slots.
     */
    @Benchmark
    public void scatter(Array target) {
        long[] keys = target.keys.values;
        long[] slots = target.slots;
        runInPool(() -> Parallel.forEachRange(0, keys.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                slots[(int) keys[i] * 0x9e3779b1 & (slots.length - 1)] = keys[i];
            }
        }));
    }
}
