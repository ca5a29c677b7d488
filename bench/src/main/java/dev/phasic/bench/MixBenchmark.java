package dev.phasic.bench;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.parallel.Parallel;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * A mix of calls on a table filled to some load. With 2<sup>m</sup> slots the keys have m + 12 bits, as in "A Parallel
 * Compact Hash Table". A table that is only phase-concurrent needs a mix of one kind of call.
 */
public class MixBenchmark extends Measured {
    @Param({"chained-cr", "hopscotch", "wait-free-chained", "split-ordered"})
    public String table;

    /** A power of two. */
    @Param("4194304")
    public int slots;

    /** Whether the table starts with a sixty-fourth of the slots. */
    @Param("false")
    public boolean growing;

    /** The keys before the clock starts, as a percentage of the slots. */
    @Param("50")
    public int load;

    /** The calls, as a percentage of the slots. */
    @Param("100")
    public int calls;

    /** The percentages of finds, inserts and deletes. */
    @Param("90:5:5")
    public String mix;

    /** The percentage of finds that hit. */
    @Param("50")
    public int findHits;

    /** The percentage of inserts and deletes whose key is present. */
    @Param("50")
    public int writeHits;

    private Script[] scripts;
    private ComparisonTable subject;

    @Setup
    public void writeScripts() {
        int[] shares =
                Arrays.stream(mix.split(":", -1)).mapToInt(Integer::parseInt).toArray();
        var shape = new Script.Mix(shares[0], shares[1], findHits, writeHits);
        int width = Integer.numberOfTrailingZeros(slots) + 12;
        scripts = new Script[Script.COUNT];
        Parallel.forEach(
                0, scripts.length, 1, i -> scripts[i] = new Script(i, width, share(load), share(calls), shape));
    }

    private int share(int percent) {
        return (int) ((long) slots * percent / 100 / Script.COUNT);
    }

    @Setup(Level.Iteration)
    public void fill() {
        subject = Baseline.named(table).create(WordKind.KEYS, growing ? slots / 64 : slots);
        Parallel.forEach(
                0, scripts.length, 1, i -> LongStream.of(scripts[i].preloaded).forEach(subject::insert));
        System.gc();
    }

    @Benchmark
    public void play() {
        int[] hits = new int[scripts.length];
        runInPool(() -> Parallel.forEach(0, scripts.length, 1, i -> hits[i] = scripts[i].play(subject)));
        afterwards(() -> {
            check(
                    Arrays.stream(hits).sum(),
                    Arrays.stream(scripts)
                            .mapToInt(script -> script.expectedHits)
                            .sum(),
                    "the number of hits");
            check(
                    subject.elements().length,
                    Arrays.stream(scripts)
                            .mapToInt(script -> script.expectedKeys)
                            .sum(),
                    "the number of keys");
        });
    }
}
