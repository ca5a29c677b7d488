package dev.phasic.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.testkit.Schedule;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ReservationsTest {
    /** Each iteration swaps two cells, and no two that share a cell commute. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Swaps(int[] cells, int[] left, int[] right, boolean stubborn) implements Reservations.Step {
        @Override
        public boolean reserve(int index, Reservations.Turn turn) {
            turn.reserve(left[index]);
            turn.reserve(right[index]);
            return true;
        }

        @Override
        public boolean commit(int index, Reservations.Turn turn) {
            boolean wins = !stubborn && turn.holds(left[index]) && turn.holds(right[index]);
            if (wins) {
                swap(index);
            }
            return wins;
        }

        void swap(int index) {
            int held = cells[left[index]];
            cells[left[index]] = cells[right[index]];
            cells[right[index]] = held;
        }
    }

    @Property(seed = "1")
    void effectsAreThoseOfIndexOrder(
            @ForAll @IntRange(max = 3000) int count,
            @ForAll @IntRange(min = 1, max = 20_000) int cells,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        var parallel = new Swaps(
                IntStream.range(0, cells).toArray(),
                random.ints(count, 0, cells).toArray(),
                random.ints(count, 0, cells).toArray(),
                false);
        var sequential = new Swaps(parallel.cells.clone(), parallel.left, parallel.right, false);
        schedule.run(() -> Reservations.run(count, cells, parallel));
        IntStream.range(0, count).forEach(sequential::swap);
        assertThat(parallel.cells).isEqualTo(sequential.cells);
    }

    /** Each iteration notes the cell that it reads, and some mix it into a cell, which may be the same one. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Copies(int[] cells, int[] seen, int[] sources, int[] targets, AtomicInteger rounds)
            implements Reservations.Step {
        static final int NO_TARGET = -1;

        static Copies of(int cells, int[] sources, int[] targets) {
            return new Copies(
                    IntStream.range(0, cells).toArray(),
                    new int[sources.length],
                    sources,
                    targets,
                    new AtomicInteger());
        }

        @Override
        public boolean reserve(int index, Reservations.Turn turn) {
            // An iteration that runs alone has position 0 too, so it counts as a round.
            if (turn.position() == 0) {
                rounds.incrementAndGet();
            }
            turn.reserveRead(sources[index]);
            if (targets[index] != NO_TARGET) {
                turn.reserve(targets[index]);
            }
            return true;
        }

        @Override
        public boolean commit(int index, Reservations.Turn turn) {
            boolean wins = turn.holds(sources[index]) && (targets[index] == NO_TARGET || turn.holds(targets[index]));
            if (wins) {
                copy(index);
            }
            return wins;
        }

        void copy(int index) {
            seen[index] = cells[sources[index]];
            if (targets[index] != NO_TARGET) {
                cells[targets[index]] = 31 * cells[targets[index]] + seen[index] + index;
            }
        }
    }

    @Property(seed = "2", tries = 300)
    void sharedReadsSeeWhatTheyWouldInIndexOrder(
            @ForAll @IntRange(max = 5000) int count,
            @ForAll @IntRange(min = 1, max = 2000) int cells,
            @ForAll @IntRange(min = 1, max = 20) int readsPerWrite,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        int[] sources = random.ints(count, 0, cells).toArray();
        int[] targets = IntStream.range(0, count)
                .map(i -> random.nextInt(readsPerWrite) == 0 ? random.nextInt(cells) : Copies.NO_TARGET)
                .toArray();
        Copies parallel = Copies.of(cells, sources, targets);
        Copies sequential = Copies.of(cells, sources, targets);
        schedule.run(() -> Reservations.run(count, cells, parallel));
        IntStream.range(0, count).forEach(sequential::copy);
        assertThat(parallel.seen).isEqualTo(sequential.seen);
        assertThat(parallel.cells).isEqualTo(sequential.cells);
    }

    @Property(seed = "3", tries = 10)
    void manyReadersOfOneResourceCommitInFewRounds(@ForAll Schedule schedule) {
        int count = 50_000;
        Copies readers = Copies.of(
                count + 1, new int[count], IntStream.rangeClosed(1, count).toArray());
        schedule.run(() -> Reservations.run(count, count + 1, readers));
        assertThat(readers.rounds).hasValueBetween(1, 20);
    }

    @Example
    void aSmallLoopChecksItsResourcesToo() {
        assertThatThrownBy(() -> Reservations.run(1, 5, new Swaps(new int[9], new int[] {7}, new int[1], false)))
                .hasMessage("there is no resource 7 among 5");
    }

    @Example
    void anIterationThatNeverCommitsIsAnErrorNotAHang() {
        assertThatThrownBy(() -> Reservations.run(1, 1, new Swaps(new int[1], new int[1], new int[1], true)))
                .hasMessageContaining("iteration 0");
    }
}
