package dev.phasic.hashtable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.parallel.ExactSum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each scenario in a JVM with a small heap. The time limit only ends a hang. */
class SmallHeapTest {
    private static final int ELEMENTS = 6_000_000;

    /** What takes up the heap while a table works. */
    private static List<byte[]> ballast = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"tables", "groups"})
    void ends(String scenario, @TempDir Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-ea",
                        "-Xmx24m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeapTest.class.getName(),
                        scenario)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(child.waitFor(200, TimeUnit.SECONDS))
                    .as("the JVM has ended")
                    .isTrue();
            assertThat(child.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            child.destroyForcibly();
        }
    }

    public static void main(String[] arguments) {
        if (arguments[0].equals("groups")) {
            groupManyElements();
            return;
        }
        for (Subject.Type type : List.of(Subject.Type.LONG_SET, Subject.Type.OBJECT_LONG_MAP)) {
            // Linking a class or a lambda allocates too, and the JVM would remember a failure to do so.
            runShortOfMemory(type, Integer.MAX_VALUE);
            for (int spareKilobytes : new int[] {0, 1, 8, 60, 300}) {
                runShortOfMemory(type, spareKilobytes);
            }
        }
    }

    private static void groupManyElements() {
        KeyStrategy<Integer> integers = KeyStrategy.of(Integer.class);
        Map<Integer, Double> exact = IntStream.range(0, ELEMENTS)
                .boxed()
                .parallel()
                .collect(DeterministicCollectors.groupingBy(integers, i -> i % 5, ExactSum.collector(i -> 1)));
        Map<Integer, Double> rounded = IntStream.range(0, ELEMENTS)
                .boxed()
                .collect(DeterministicCollectors.groupingBy(integers, i -> i % 5, Collectors.summingDouble(i -> 1)));
        assertThat(exact).isEqualTo(rounded).containsEntry(4, ELEMENTS / 5.0);
    }

    /** Grows, shrinks and clears a table with little heap to spare. It must then hold what it should, and go on. */
    private static void runShortOfMemory(Subject.Type type, int spareKilobytes) {
        Subject table = type.create(TableOptions.growing());
        int size = 1 << 14;
        table.insertAll().accept(LongStream.rangeClosed(1, size).toArray());
        int inserted = size + countCalls(spareKilobytes, size + 1, 3 * size, table.insert());
        assertThat(table.size().getAsInt()).isEqualTo(inserted);
        assertThat(table.containsEach()
                        .apply(LongStream.rangeClosed(1, inserted).toArray()))
                .containsOnly(true);

        int deleted = countCalls(spareKilobytes, 1, inserted, table.delete());
        assertThat(LongStream.of(table.keys().get()).sorted().toArray())
                .isEqualTo(LongStream.rangeClosed(deleted + 1, inserted).toArray());
        table.insertFrom().accept(LongStream.rangeClosed(1, 5L * size).toArray());
        assertThat(table.size().getAsInt()).isEqualTo(5 * size);
    }

    /** Makes a call for each of some keys until the heap runs out, and returns how many calls returned. */
    private static int countCalls(int spareKilobytes, int firstKey, int keys, LongConsumer call) {
        int returned = 0;
        try {
            fillHeapBut(spareKilobytes);
            for (; returned < keys; returned++) {
                call.accept(firstKey + returned);
            }
        } catch (OutOfMemoryError expected) {
            return returned;
        } finally {
            ballast.clear();
        }
        return returned;
    }

    private static void fillHeapBut(int spareKilobytes) {
        if (spareKilobytes == Integer.MAX_VALUE) {
            return;
        }
        ballast = new ArrayList<>(10_000);
        ballast.add(new byte[1024 * spareKilobytes]);
        for (int length = 1 << 18; length > 0; ) {
            try {
                ballast.add(new byte[length]);
            } catch (OutOfMemoryError full) {
                length /= 16;
            }
        }
        ballast.set(0, null);
    }
}
