package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plain threads, outside any pool, fight over the same few keys for a fixed number of rounds. */
class StressTest {
    private static final int THREADS = 4;
    private static final int ROUNDS = 60;

    @ParameterizedTest
    @EnumSource(names = {"LONG_SET", "INT_MAP", "LONG_MAP", "OBJECT_LONG_MAP", "OBJECT_SET"})
    void everyRoundEndsInTheSequentialState(Subject.Type type) {
        for (int round = 0; round < ROUNDS; round++) {
            TableOptions options = (round % 2 == 0 ? TableOptions.growing() : TableOptions.fixed(1750))
                    .withSeed(round)
                    .withPhases(PhasePolicy.TRUSTED);
            Subject table = type.create(options);
            Subject expected = type.create(options);
            long[] inserted = new Random(round).longs(8000, 0, 3000).toArray();
            long[] deleted = new Random(~round).longs(7000, 0, 3000).toArray();
            if (round % 4 < 2) {
                together(() -> LongStream.of(inserted).forEach(table.insert()));
                together(() -> LongStream.of(deleted).forEach(table.delete()));
            } else {
                together(() -> table.insertFrom().accept(inserted));
                together(() -> table.deleteFrom().accept(deleted));
            }
            IntStream.range(0, THREADS)
                    .forEach(unused -> LongStream.of(inserted).forEach(expected.insert()));
            LongStream.of(deleted).forEach(expected.delete());
            assertThat(table.keys().get())
                    .isEqualTo(expected.keys().get())
                    .hasSize(table.size().getAsInt());
            if (table.isMap()) {
                assertThat(table.values().get()).isEqualTo(expected.values().get());
            }
        }
    }

    private static void together(Runnable operations) {
        var start = new Phaser(THREADS);
        Runnable work = () -> {
            start.arriveAndAwaitAdvance();
            operations.run();
        };
        IntStream.range(0, THREADS)
                .mapToObj(unused -> CompletableFuture.runAsync(work, task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }
}
