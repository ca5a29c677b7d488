package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PipelineTest {
    private static Stream<Integer> upTo(int length) {
        return IntStream.range(0, length).boxed();
    }

    /** Runs an action under a schedule, and in a plain pool, where helpers take the chunks. */
    private static void inBothWays(Schedule schedule, Runnable action) {
        schedule.run(action::run);
        Parallel.withThreads(3, action);
    }

    @Property(seed = "1", tries = 40)
    void equalsTheSequentialMap(@ForAll @IntRange(max = 20_000) int length, @ForAll Schedule schedule) {
        List<String> expected =
                upTo(length).map(i -> i % 7 == 0 ? null : "" + i).toList();
        inBothWays(
                schedule,
                () -> assertThat(Pipeline.map(upTo(length).iterator(), i -> i % 7 == 0 ? null : "" + i)
                                .toList())
                        .isEqualTo(expected));
    }

    @Property(seed = "2", tries = 40)
    void givesTheResultsBeforeAFailureAndThenThrowsIt(
            @ForAll @IntRange(max = 9000) int bad, @ForAll boolean inSource, @ForAll Schedule schedule) {
        inBothWays(schedule, () -> {
            List<Integer> taken = new ArrayList<>();
            Stream<Integer> source = Stream.iterate(0, i -> i + 1).map(i -> failFrom(inSource ? bad : bad + 5, i));
            Stream<Integer> results = Pipeline.map(source, i -> failFrom(inSource ? Integer.MAX_VALUE : bad, i));
            // A limit pulls the results one at a time, where a plain forEach has the source push its elements.
            assertThatThrownBy(() -> (bad % 2 == 0 ? results : results.limit(20_000)).forEach(taken::add))
                    .hasMessage("at " + bad);
            assertThat(taken).isEqualTo(upTo(bad).toList());
        });
    }

    private static int failFrom(int bad, int i) {
        if (i >= bad) {
            throw new IllegalStateException("at " + i);
        }
        return i;
    }

    @Example
    void readsABoundedWayIntoAnEndlessSourceAndClosesIt() {
        var read = new AtomicInteger();
        var closed = new AtomicBoolean();
        Parallel.withThreads(2, () -> {
            Stream<Integer> source = Stream.generate(read::getAndIncrement).onClose(() -> closed.set(true));
            try (Stream<Integer> results = Pipeline.map(source, i -> i)) {
                results.limit(300_000).forEach(i -> assertThat(read.get() - i).isBetween(1, 2 * 4096));
            }
        });
        assertThat(closed).isTrue();
    }

    @Example
    void anEndlessPartOfAFlatMapIsNotReadWhole() {
        var read = new AtomicInteger();
        Stream<Integer> source = Stream.of(1).flatMap(part -> Stream.generate(read::getAndIncrement));
        assertThatThrownBy(() -> Parallel.withThreads(
                        2,
                        () -> Pipeline.map(source, i -> i).forEach(i -> {
                            assertThat(read.get() - i).isBetween(1, 2 * 4096);
                            failFrom(300_000, i);
                        })))
                .hasMessage("at 300000");
    }

    @Example
    void elementsThatTurnCostlyAreEachMappedOnce() {
        var calls = new AtomicInteger();
        List<Integer> results = Parallel.withThreads(
                2,
                () -> Pipeline.map(upTo(100_200), i -> {
                            calls.incrementAndGet();
                            if (i >= 100_000) {
                                LockSupport.parkNanos(1_000_000);
                            }
                            return i;
                        })
                        .toList());
        assertThat(results).isEqualTo(upTo(100_200).toList());
        assertThat(calls).hasValue(100_200);
    }

    @Example
    void twoElementsAreMappedAtOnce() {
        var both = new CountDownLatch(2);
        assertThat(Parallel.withThreads(
                        2, () -> Pipeline.map(upTo(2), i -> ForkTest.meet(both)).toList()))
                .containsExactly(true, true);
    }

    @Example
    void anInterruptCancelsAnEndlessPipeline() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> Parallel.withThreads(
                        2, () -> Pipeline.map(Stream.generate(() -> 1), i -> i).forEach(i -> caller.interrupt())))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static final class Initialised {
        static final List<Integer> DOUBLES =
                Pipeline.map(upTo(50_000), i -> 2 * i).toList();
    }

    @Example
    void worksInAStaticInitialiser() {
        assertThat(Initialised.DOUBLES).hasSize(50_000);
    }
}
