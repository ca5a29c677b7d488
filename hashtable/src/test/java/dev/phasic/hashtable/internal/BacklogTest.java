package dev.phasic.hashtable.internal;

import static dev.phasic.hashtable.Interleavings.explore;
import static dev.phasic.hashtable.Interleavings.race;
import static dev.phasic.hashtable.Interleavings.require;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.phasic.hashtable.DeterministicLongSet;
import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BacklogTest {
    @Test
    void everyKeyArrivesOnceBesideOffersAndDrains() {
        explore(() -> {
            var sum = new AtomicLong();
            var backlog = new Backlog(1, batch -> sum.addAndGet(batch[0]) > 0);
            LongConsumer insert = key -> sum.addAndGet(backlog.offer(key) ? 0 : key);
            backlog.open(1);
            insert.accept(1);
            race(() -> insert.accept(10), () -> insert.accept(100), () -> {
                backlog.drain(sum::addAndGet);
                require(sum.get() % 10 == 1, "a key that came before the drain is missing");
            });
            require(sum.get() == 111, "a key was lost or repeated");
        });
    }

    @Test
    void aBatchOrADrainThatFailsLosesNothing() {
        var backlog = new Backlog(1, batch -> {
            batch[0] = 0;
            throw new IllegalStateException("no memory");
        });
        backlog.open(2);
        assertThat(backlog.offer(1) && backlog.offer(2)).isTrue();
        assertThatIllegalStateException().isThrownBy(() -> backlog.offer(3));

        List<Long> left = new ArrayList<>();
        assertThatIllegalStateException().isThrownBy(() -> backlog.drain(key -> require(false, "no stack")));
        backlog.drain(left::add);
        assertThat(left).containsExactlyInAnyOrder(1L, 2L);
        assertThat(backlog.offer(4)).isFalse();
    }

    @Property(seed = "1")
    void whateverComesFirstSeesEveryKey(
            @ForAll @IntRange(max = 5) int first,
            @ForAll @IntRange(min = 1, max = 3000) int size,
            @ForAll Schedule schedule) {
        schedule.run(() -> fillAndThen(first, size));
    }

    @Test
    void soItIsAtFullSize() {
        for (int first = 0; first <= 5; first++) {
            int operation = first;
            // Just enough keys to leave the gate in debt.
            Parallel.withThreads(4, () -> fillAndThen(operation, (1 << 18) + 50));
        }
    }

    private static void fillAndThen(int first, int size) {
        long[] keys = new Random(size).longs(size).toArray();
        var expected = new DeterministicLongSet();
        expected.insertAll(keys);
        var set = new DeterministicLongSet();
        Parallel.forEach(0, size, i -> set.insert(keys[i]));

        List<Runnable> operations = List.of(
                () -> assertThat(set.size()).isEqualTo(size),
                () -> assertThat(set.elements()).isEqualTo(expected.elements()),
                () -> Parallel.forEach(0, size, i -> require(set.contains(keys[size - 1 - i]), "a key is missing")),
                () -> assertThat(set.containsEach(keys)).doesNotContain(false),
                () -> Parallel.forEach(0, size, i -> set.delete(keys[size - 1 - i])),
                () -> set.deleteAll(keys));
        operations.get(first).run();

        assertThat(set.elements()).isEqualTo(first < 4 ? expected.elements() : new long[0]);
        Parallel.forEach(0, size, i -> set.insert(keys[i]));
        assertThat(set.elements()).isEqualTo(expected.elements());
    }
}
