package dev.phasic.bench;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.hashtable.internal.engine.Batch;
import dev.phasic.hashtable.internal.words.PhaseTable;
import dev.phasic.parallel.Parallel;
import java.util.concurrent.atomic.LongAdder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The six operations of Shun and Blelloch's Table 1, one call per key, on any table. The number of slots is the
 * smallest power of two that is at least twice {@code size}. The serial tables use one thread, whatever the pool has.
 */
public class TableBenchmark extends Measured {
    /** One of {@link Dataset#NAMES}. The sets of integers take only random-int and expt-int. */
    @Param("random-int")
    public String input;

    @Param("20000000")
    public int size;

    private Dataset data;

    /** A table, and whether threads may share it. */
    public abstract static class Subject {
        ComparisonTable subject = Baseline.SERIAL_HD.create(WordKind.KEYS, 0);
        private boolean parallel;

        final void renew(String name, TableBenchmark benchmark, boolean filled) {
            parallel = name.equals(Swap.LIBRARY) || Baseline.named(name).has(Baseline.Trait.PARALLEL);
            subject = name.equals(Swap.LIBRARY)
                    ? ComparisonTable.library(
                            benchmark.data.kind, TableOptions.fixed(Integer.highestOneBit(2 * benchmark.size - 1)))
                    : Baseline.named(name).create(benchmark.data.kind, 2 * benchmark.size);
            if (filled) {
                insert(benchmark.data.inserted);
            }
            System.gc();
        }

        private void forEachRange(int length, Parallel.RangeConsumer body) {
            Parallel.forEachRange(0, length, parallel ? 1024 : length, body);
        }

        final void insert(long[] words) {
            ComparisonTable table = subject;
            forEachRange(words.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    table.insert(words[i]);
                }
            });
        }

        final void delete(long[] words) {
            ComparisonTable table = subject;
            forEachRange(words.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    table.delete(words[i]);
                }
            });
        }

        final long countHits(long[] words) {
            ComparisonTable table = subject;
            var total = new LongAdder();
            forEachRange(words.length, (from, to) -> {
                int hits = 0;
                for (int i = from; i < to; i++) {
                    hits += table.find(words[i]) == ComparisonTable.ABSENT ? 0 : 1;
                }
                total.add(hits);
            });
            return total.sum();
        }
    }

    /** Any table. */
    @State(Scope.Benchmark)
    public abstract static class Any extends Subject {
        @Param({
            Swap.LIBRARY,
            "linear-d",
            "linear-nd",
            "cuckoo",
            "chained",
            "chained-cr",
            "hopscotch",
            "hopscotch-pc",
            "serial-hi",
            "serial-hd",
            "wait-free-chained",
            "resizing-fast",
            "resizing-compact",
            "cleary",
            "blp",
            "lockless",
            "region-locked",
            "split-ordered"
        })
        public String table;
    }

    /** A table that is empty before each timed iteration. */
    public static class Empty extends Any {
        @Setup(Level.Iteration)
        public void empty(TableBenchmark benchmark) {
            renew(table, benchmark, false);
        }
    }

    /** A table that is filled once. */
    public static class Filled extends Any {
        @Setup
        public void fill(TableBenchmark benchmark) {
            renew(table, benchmark, true);
        }
    }

    /** A table that can delete, filled before each timed iteration. */
    @State(Scope.Benchmark)
    public static class Refilled extends Subject {
        @Param({
            Swap.LIBRARY,
            "linear-d",
            "linear-nd",
            "cuckoo",
            "chained",
            "chained-cr",
            "hopscotch",
            "hopscotch-pc",
            "serial-hi",
            "serial-hd",
            "wait-free-chained",
            "split-ordered"
        })
        public String table;

        @Setup(Level.Iteration)
        public void fill(TableBenchmark benchmark) {
            renew(table, benchmark, true);
        }
    }

    @Setup
    public void makeInput() {
        data = Dataset.of(input, size);
    }

    @Benchmark
    public void insert(Empty table) {
        runInPool(() -> table.insert(data.inserted));
        expectKeys(table, data.distinct);
    }

    /**
     * Inserts through {@code insertFrom}. The library's table batches these keys, and the others insert them one by
     * one.
     */
    @Benchmark
    public void insertFrom(Empty table) {
        long[] words = data.inserted;
        runInPool(() -> table.subject.insertFrom(words.length, (i, out) -> out.accept(words[i])));
        expectKeys(table, data.distinct);
    }

    @Benchmark
    public void findRandom(Filled table) {
        long hits = inPool(() -> table.countHits(data.random));
        afterwards(() -> check(hits, data.randomHits, "the number of hits"));
    }

    @Benchmark
    public void findInserted(Filled table) {
        long hits = inPool(() -> table.countHits(data.inserted));
        afterwards(() -> check(hits, size, "the number of hits"));
    }

    @Benchmark
    public void deleteRandom(Refilled table) {
        runInPool(() -> table.delete(data.random));
        expectKeys(table, data.survivors);
    }

    @Benchmark
    public void deleteInserted(Refilled table) {
        runInPool(() -> table.delete(data.inserted));
        expectKeys(table, 0);
    }

    @Benchmark
    public void elements(Filled table) {
        long[] elements = inPool(table.subject::elements);
        afterwards(() -> check(elements.length, data.distinct, "the number of keys"));
    }

    /** Removes duplicates as the paper does: it makes a table, inserts all, and takes the elements. */
    @Benchmark
    public void removeDuplicates(Swap swap) {
        long[] distinct = inPool(() -> {
            PhaseTable table = swap.tables().create(data.kind, size);
            table.insertFrom(size, Batch.GRAIN, (i, out) -> out.accept(data.inserted[i]));
            return table.elements();
        });
        afterwards(() -> check(distinct.length, data.distinct, "the number of keys"));
    }

    private void expectKeys(Subject table, int expected) {
        afterwards(() -> check(table.subject.elements().length, expected, "the number of keys"));
    }
}
