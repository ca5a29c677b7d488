package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The common pool is set up once, so each of these tests starts a JVM. The time limit only ends a hang. */
class StarvedCommonPoolTest {
    private static final String COMMON = "-Djava.util.concurrent.ForkJoinPool.common.";

    @TempDir
    private Path folder;

    @Test
    void callersDoTheWorkOfACommonPoolWithNoWorkers() throws Exception {
        assertThat(outputOf(EveryCaller.class, "parallelism=0")).containsExactly("5000", "5000", "5000", "5000");
    }

    @Test
    void callersDoTheWorkOfACommonPoolWhoseFactoryDeclines() throws Exception {
        assertThat(outputOf(EveryCaller.class, "threadFactory=" + Declining.class.getName()))
                .containsExactly("5000", "5000", "5000", "5000");
    }

    @Test
    void aWorkerOfACommonPoolWithNoSparesWaitsAndTakesItsComputationBack() throws Exception {
        assertThat(outputOf(OutAndBack.class, "maximumSpares=0")).containsExactly("5000");
    }

    private List<String> outputOf(Class<?> program, String setting) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ActiveProcessorCount=2",
                        COMMON + setting,
                        "-cp",
                        System.getProperty("java.class.path"),
                        program.getName())
                .redirectOutput(output.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try {
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("the JVM ends").isTrue();
            assertThat(process.exitValue())
                    .as(Files.readString(folder.resolve("errors")))
                    .isZero();
            return Files.readAllLines(output);
        } finally {
            process.destroyForcibly();
        }
    }

    public static final class Declining implements ForkJoinPool.ForkJoinWorkerThreadFactory {
        @Override
        public @Nullable ForkJoinWorkerThread newThread(ForkJoinPool pool) {
            return null;
        }
    }

    static final class EveryCaller {
        private EveryCaller() {}

        static long countInCommonPool() {
            return Parallel.inPool(ForkJoinPool.commonPool(), () -> Reduce.longs(5000, i -> 1, 0, Long::sum));
        }

        public static void main(String[] args) throws Exception {
            Supplier<Long> count = EveryCaller::countInCommonPool;
            List<FutureTask<Long>> calls = List.of(
                    new FutureTask<>(count::get),
                    new FutureTask<>(() -> Parallel.withThreads(2, count)),
                    new FutureTask<>(() -> Parallel.inPool(new ForkJoinPool(1), count)),
                    new FutureTask<>(() -> Schedule.reversed().run(count)));
            calls.forEach(call -> new Thread(call).start());
            for (FutureTask<Long> call : calls) {
                System.out.println(call.get());
            }
        }
    }

    static final class OutAndBack {
        private OutAndBack() {}

        public static void main(String[] args) throws Exception {
            var call = new FutureTask<>(() -> Parallel.withThreads(2, EveryCaller::countInCommonPool));
            ForkJoinPool.commonPool().execute(call);
            System.out.println(call.get());
        }
    }
}
