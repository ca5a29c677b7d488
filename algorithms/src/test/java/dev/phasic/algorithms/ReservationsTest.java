package dev.phasic.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.testkit.Schedule;
import java.util.Random;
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
