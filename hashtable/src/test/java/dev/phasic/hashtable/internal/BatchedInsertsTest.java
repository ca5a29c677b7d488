package dev.phasic.hashtable.internal;

import static dev.phasic.hashtable.Interleavings.explore;
import static dev.phasic.hashtable.Interleavings.race;
import static dev.phasic.hashtable.Interleavings.require;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.phasic.hashtable.DeterministicLongSet;
import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.WordSource;
import dev.phasic.testkit.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BatchedInsertsTest {
    /** Ten slots and nine tickets, so the backlog has room for one key. */
    private static final TableOptions TINY = TableOptions.fixed(5);

    /** One cluster that wraps, by falling priority. Inserting the first last moves all the others. */
    private static final long[] CLUSTER = Layouts.keysAt(TINY, 9, 9, 9);

    /** A table with the first of the given keys in its backlog, and the others in its slots. */
    private static final class Pending {
        final WordTable table = new WordTable(WordKind.KEYS, TINY);
        final BatchedInserts set = new BatchedInserts(table, 1);

        Pending(long... keys) {
            set.tryOpen();
            set.insert(keys[0]);
            for (int i = 1; i < keys.length; i++) {
                table.insert(keys[i]);
            }
            require(table.payload(keys[0]) == PhaseTable.ABSENT, "the key did not wait");
        }

        void requireSlots(long[] expected, int size) {
            set.drainToRead();
            require(Arrays.equals(Layouts.actual(table.storage().slots()), expected), "wrong slots");
            require(table.size() == size, "wrong size");
        }
    }

    private static long[] layout(long... keys) {
        return Layouts.expected(
                new WordTable(WordKind.KEYS, TINY).storage().slots(),
                LongStream.of(keys).boxed().toList());
    }

    @Test
    void readsBesideTheDrainMissNoKey() {
        long[] expected = layout(CLUSTER);
        for (long key : CLUSTER) {
            explore(() -> {
                var pending = new Pending(CLUSTER);
                race(pending.set::drainToRead, () -> require(pending.set.contains(key), "a key is hidden"));
                pending.requireSlots(expected, CLUSTER.length);
            });
        }
    }

    @Test
    void deletesBesideTheDrainAreAllDone() {
        long[] expected = layout(CLUSTER[2]);
        explore(() -> {
            var pending = new Pending(CLUSTER);
            race(() -> pending.set.delete(CLUSTER[0]), () -> pending.set.delete(CLUSTER[1]));
            pending.requireSlots(expected, 1);
        });
        explore(() -> {
            var pending = new Pending(CLUSTER[0], CLUSTER[2]);
            race(pending.set::drainToDelete, () -> pending.set.delete(CLUSTER[0]));
            pending.requireSlots(expected, 1);
        });
    }

    @Test
    void theLastTicketsServeRacingInserts() {
        long[] keys = Layouts.keysAt(TINY, 0, 0, 2, 3, 4, 5, 6, 0, 7);
        long[] expected = layout(keys);
        explore(() -> {
            var pending = new Pending(Arrays.copyOf(keys, 8));
            race(() -> pending.set.insert(keys[8]), () -> pending.set.insert(keys[0]), pending.set::tryOpen);
            pending.requireSlots(expected, keys.length);
        });
    }

    @Test
    void aFullTableRefusesOnlyNewKeysAndLosesNone() {
        long[] keys = LongStream.rangeClosed(1, 9).toArray();
        var pending = new Pending(keys);
        pending.set.insertAll(keys.length, WordSource.of(keys));
        pending.set.tryOpen();
        assertThatExceptionOfType(TableFullException.class).isThrownBy(() -> pending.set.insert(10));
        pending.requireSlots(layout(keys), keys.length);
    }

    @Test
    void aBatchThatFindsNoTicketsEndsTheBatching() {
        var table = new WordTable(WordKind.KEYS, TableOptions.fixed(1000));
        var set = new BatchedInserts(table, 1);
        set.tryOpen();
        int size = table.storage().slots().gate.tickets();
        for (long key = 1; key <= size; key++) {
            set.insert(key);
            require(key < size - WordSlots.BATCH / 2 || !set.isOpen(), "still batching");
        }
        assertThat(table.elements())
                .containsExactlyInAnyOrder(LongStream.rangeClosed(1, size).toArray());
    }

    @Property(seed = "1", tries = 30)
    void whateverComesFirstSeesEveryKey(@ForAll @IntRange(min = 1, max = 40_000) int size, @ForAll Schedule schedule) {
        schedule.run(() -> fillAndThenEach(size));
    }

    @Test
    void soItIsAtFullSize() {
        Parallel.withThreads(4, () -> fillAndThenEach(1_100_000));
    }

    private static void fillAndThenEach(int size) {
        long[] keys = new Random(size).longs(size, 0, size).toArray();
        TableOptions options = TableOptions.fixed(size).withPhases(PhasePolicy.TRUSTED);
        var oracle = new DeterministicLongSet(options);
        oracle.insertAll(keys);
        long[] expected = oracle.elements();
        var set = new DeterministicLongSet(options);

        List<Runnable> reads = List.of(
                () -> assertThat(set.size()).isEqualTo(expected.length),
                () -> require(Arrays.equals(set.elements(), expected), "wrong elements"),
                () -> Parallel.forEach(0, size, i -> require(set.contains(keys[size - 1 - i]), "a key is missing")),
                () -> assertThat(set.containsEach(keys)).doesNotContain(false),
                () -> {},
                () -> {});
        for (int round = 0; round < reads.size(); round++) {
            Parallel.forEach(0, size, i -> set.insert(keys[i]));
            reads.get(round).run();
            if (round % 2 == 0) {
                Parallel.forEach(0, size, i -> set.delete(keys[size - 1 - i]));
            } else {
                set.deleteAll(keys);
            }
            assertThat(set.size()).isZero();
        }
    }
}
