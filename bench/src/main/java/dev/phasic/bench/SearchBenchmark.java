package dev.phasic.bench;

import dev.phasic.algorithms.LongStateSpace;
import dev.phasic.algorithms.StateSpace;
import dev.phasic.hashtable.KeyStrategy;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * Times state search beside a sequential search with a queue, which also records each state's parent. Run it with the
 * profiler {@link PeakMemory} to measure memory.
 */
public class SearchBenchmark extends MeasuredByDefault {
    /**
     * The number of discs. Four-peg Hanoi has 4<sup>discs</sup> states, and at the default size the spaces of records
     * have about half as many.
     */
    @Param("11")
    public int discs;

    /** Counters that each wrap around, as in a model of independent processes. */
    public record Counters(List<Integer> values) {}

    private int states() {
        return 1 << (2 * discs);
    }

    private Object checked(int expected, IntSupplier search) {
        int found = inPool(search::getAsInt);
        afterwards(() -> check(found, expected, "the number of states"));
        return found;
    }

    /** Generates the moves of Hanoi. A state has two bits per disc that give its peg, with the smallest disc lowest. */
    private void moveDisc(long state, LongConsumer next) {
        int covered = 0;
        for (int disc = 0; disc < discs && Integer.bitCount(covered) < 3; disc++) {
            int from = (int) (state >>> (2 * disc)) & 3;
            if ((covered & (1 << from)) == 0) {
                covered |= 1 << from;
                for (int open = ~covered & 15; open != 0; open &= open - 1) {
                    next.accept(state ^ ((long) (from ^ Integer.numberOfTrailingZeros(open)) << (2 * disc)));
                }
            }
        }
    }

    @Benchmark
    public Object hanoi() {
        return checked(
                states(), () -> LongStateSpace.of(this::moveDisc).explore(0).size());
    }

    @Benchmark
    public Object hanoiQueue() {
        return checked(states(), () -> queueSearch(this::moveDisc));
    }

    private static int queueSearch(LongStateSpace.Successors successors) {
        var seen = new LongOpenHashSet(new long[] {0});
        var queue = LongArrayList.of(0);
        var parents = IntArrayList.of(0);
        for (int i = 0; i < queue.size(); i++) {
            int parent = i;
            successors.accept(queue.getLong(i), next -> {
                if (seen.add(next)) {
                    queue.add(next);
                    parents.add(parent);
                }
            });
        }
        return parents.size();
    }

    /** The usual parallel search, whose parents and order vary from run to run. */
    @Benchmark
    public Object hanoiConcurrentMap() {
        return checked(states(), () -> {
            Map<Long, Long> parents = new ConcurrentHashMap<>(Map.of(0L, 0L));
            for (long[] level = {0}; level.length > 0; ) {
                level = Arrays.stream(level)
                        .parallel()
                        .mapMulti((state, out) -> moveDisc(state, next -> {
                            if (parents.putIfAbsent(next, state) == null) {
                                out.accept(next);
                            }
                        }))
                        .toArray();
            }
            return parents.size();
        });
    }

    /** Explores a chain with as many states as Hanoi, so that every level has a single state. */
    @Benchmark
    public Object chain() {
        return checked(
                states(),
                () -> LongStateSpace.of((state, next) -> next.accept((state + 1) % states()))
                        .explore(0)
                        .size());
    }

    /** One state that has all the others as successors. */
    @Benchmark
    public Object star() {
        return checked(
                states(),
                () -> LongStateSpace.of((state, next) -> {
                            for (int other = 1; state == 0 && other < states(); other++) {
                                next.accept(other);
                            }
                        })
                        .explore(0)
                        .size());
    }

    private Counters start() {
        return new Counters(List.of(0, 0, 0, 0, 0, 0));
    }

    /** Each of six counters has as many values as there are discs, which for 11 makes 1.8M states. */
    private void count(Counters state, Consumer<Counters> next) {
        for (int i = 0; i < state.values.size(); i++) {
            Integer[] values = state.values.toArray(new Integer[0]);
            values[i] = (values[i] + 1) % discs;
            next.accept(new Counters(List.of(values)));
        }
    }

    @Benchmark
    public Object records() {
        return checked(
                (int) Math.pow(discs, 6),
                () -> StateSpace.of(KeyStrategy.of(Counters.class), this::count)
                        .explore(start())
                        .size());
    }

    @Benchmark
    public Object recordsQueue() {
        return checked((int) Math.pow(discs, 6), () -> {
            Map<Counters, Counters> parents = new HashMap<>(Map.of(start(), start()));
            List<Counters> queue = new ArrayList<>(List.of(start()));
            for (int i = 0; i < queue.size(); i++) {
                Counters parent = queue.get(i);
                count(parent, next -> {
                    if (parents.putIfAbsent(next, parent) == null) {
                        queue.add(next);
                    }
                });
            }
            return queue.size();
        });
    }
}
