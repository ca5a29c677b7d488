package dev.phasic.bench;

import dev.phasic.hashtable.DeterministicLongSet;
import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.parallel.Parallel;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Looks up, deletes and lists the keys of a filled table. Lookups are fresh uniform keys, so 63% of them hit. */
public class FilledTableBenchmark extends Measured {
    /** The keys in the table, and the keys looked up. */
    @State(Scope.Benchmark)
    public static class Input {
        @Param("20000000")
        public int size;

        Keys keys;
        long[] queries;

        @Setup
        public void makeKeys() {
            keys = new Keys(size, 1);
            queries = new Keys(size, 2).values;
        }
    }

    /** Phasic's set, filled again before each timed iteration. */
    @State(Scope.Benchmark)
    public static class Ours {
        @Param("TRUSTED")
        public PhasePolicy phases;

        DeterministicLongSet set;

        @Setup(Level.Iteration)
        public void fill(Input input) {
            set = new DeterministicLongSet(TableOptions.fixed(input.size).withPhases(phases));
            set.insertAll(input.keys.values);
            System.gc();
        }
    }

    /** fastutil's set, which any number of threads may read. */
    @State(Scope.Benchmark)
    public static class Fastutil {
        LongOpenHashSet set;

        @Setup
        public void fill(Input input) {
            set = new LongOpenHashSet(input.keys.values);
        }
    }

    @Benchmark
    public void containsEach(Input input, Ours ours) {
        expectHits(input, inPool(() -> ours.set.containsEach(input.queries)));
    }

    @Benchmark
    public void contains(Input input, Ours ours) {
        boolean[] found = new boolean[input.size];
        runInPool(() -> Parallel.forEach(0, found.length, i -> found[i] = ours.set.contains(input.queries[i])));
        expectHits(input, found);
    }

    @Benchmark
    public void fastutilContains(Input input, Fastutil peer) {
        boolean[] found = new boolean[input.size];
        runInPool(() -> Parallel.forEach(0, found.length, i -> found[i] = peer.set.contains(input.queries[i])));
        expectHits(input, found);
    }

    @Benchmark
    public void deleteAll(Input input, Ours ours) {
        runInPool(() -> ours.set.deleteAll(input.keys.values));
        afterwards(() -> check(ours.set.size(), 0, "the number of keys left"));
    }

    @Benchmark
    public void delete(Input input, Ours ours) {
        long[] keys = input.keys.values;
        runInPool(() -> Parallel.forEach(0, keys.length, i -> ours.set.delete(keys[i])));
        afterwards(() -> check(ours.set.size(), 0, "the number of keys left"));
    }

    @Benchmark
    public void elements(Input input, Ours ours) {
        long[] elements = inPool(ours.set::elements);
        afterwards(() -> input.keys.checkDistinct(elements));
    }

    private void expectHits(Input input, boolean[] found) {
        afterwards(() -> check(
                IntStream.range(0, found.length).filter(i -> found[i]).count(),
                input.keys.hits(input.queries),
                "the number of hits"));
    }
}
