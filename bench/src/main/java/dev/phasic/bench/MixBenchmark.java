package dev.phasic.bench;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * A mix of calls on a table filled to some load. With 2<sup>m</sup> slots the keys have m + 12 bits, as in "A Parallel
 * Compact Hash Table". For a table that is only phase-concurrent, the mix must consist of a single kind of call.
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

    /** The number of keys inserted before timing starts, as a percentage of the slots. */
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

    /** Whether threads may share the table. If not, it is a set of integers with no locks, for one thread. */
    @Param("true")
    public boolean shared;

    private Script script;
    private ComparisonTable subject;

    private int keyBits() {
        return Integer.numberOfTrailingZeros(slots) + 12;
    }

    @Setup
    public void writeScript() {
        check(shared ? 1 : threads, 1, "the number of threads");
        int[] shares =
                Arrays.stream(mix.split(":", -1)).mapToInt(Integer::parseInt).toArray();
        script = new Script(
                keyBits(),
                (long) slots * load / 100,
                (long) slots * calls / 100,
                new Script.Mix(shares[0], shares[1], findHits, writeHits));
    }

    @Setup(Level.Iteration)
    public void fill() {
        Baseline baseline = Baseline.named(table);
        subject = shared
                ? baseline.create(WordKind.KEYS, growing ? slots / 64 : slots)
                : baseline.createSet(keyBits(), slots, false);
        runInPool(() -> script.preload(subject));
        System.gc();
    }

    @Benchmark
    public void play() {
        long hits = inPool(() -> script.play(subject));
        afterwards(() -> script.check(subject, hits));
    }
}
