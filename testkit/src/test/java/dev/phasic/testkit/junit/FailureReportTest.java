package dev.phasic.testkit.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.Schedule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

class FailureReportTest {
    private static final List<Throwable> HANDLED = new ArrayList<>();
    private static Supplier<Throwable> failure = IOException::new;

    static class Handler implements TestExecutionExceptionHandler {
        @Override
        public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {
            HANDLED.add(thrown);
        }
    }

    @Disabled("Some of these fail on purpose, so only the tests below run them")
    static class Samples {
        private static final ThreadLocal<String> PLAIN = new ThreadLocal<>();
        private static final ThreadLocal<String> INHERITED = new InheritableThreadLocal<>();

        @BeforeEach
        void setUp() {
            PLAIN.set("set");
            INHERITED.set("set");
        }

        @AcrossSchedules
        void lastWriter() {
            var cell = new AtomicInteger();
            Parallel.forEach(0, 10, cell::set);
            assertEquals(9, cell.get());
        }

        @AcrossSchedules
        void plain() {
            assertEquals(3, PLAIN.get().length());
        }

        @AcrossSchedules
        void inherited() {
            Parallel.forEach(0, 10, i -> assertEquals("set", INHERITED.get()));
        }

        @AcrossSchedules
        @ExtendWith(Handler.class)
        void throwing() throws Throwable {
            throw failure.get();
        }

        @AcrossSchedules
        void assuming() {
            assumeTrue(false);
        }
    }

    private static TestExecutionSummary run(String method) {
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectMethod(Samples.class, method))
                                .configurationParameter("junit.jupiter.conditions.deactivate", "*DisabledCondition")
                                .filters(EngineFilter.includeEngines("junit-jupiter"))
                                .build(),
                        listener);
        return listener.getSummary();
    }

    @Test
    void aFailureNamesItsSchedule() {
        assertThat(run("lastWriter").getFailures().get(0).getException())
                .isInstanceOf(AssertionError.class)
                .hasMessage("Under Schedule.reversed(): expected: <9> but was: <0>");
        assertThat(run("assuming").getTestsAbortedCount())
                .isEqualTo(Schedule.series(0).size());
    }

    /** Returns what another extension sees under the second schedule, which is the reversed one. */
    private static Throwable handled(Supplier<Throwable> thrown) {
        HANDLED.clear();
        failure = thrown;
        run("throwing");
        assertThat(HANDLED)
                .hasSameSizeAs(Schedule.series(0))
                .hasOnlyElementsOfType(thrown.get().getClass());
        return HANDLED.get(1);
    }

    @Test
    void otherExtensionsSeeTheTypeThatWasThrown() {
        List<Supplier<Throwable>> noted = List.of(
                () -> new IOException("lost"),
                () -> new IllegalStateException("lost"),
                () -> new MultipleFailuresError("lost", List.of()));
        for (Supplier<Throwable> thrown : noted) {
            assertThat(handled(thrown)).hasMessage("lost").hasStackTraceContaining("Under Schedule.reversed()");
        }
        assertThat(handled(() -> new AssertionError("lost"))).hasMessage("Under Schedule.reversed(): lost");
        assertThat(handled(() -> new AssertionFailedError("lost"))).hasMessage("Under Schedule.reversed(): lost");
        assertThat(handled(TestAbortedException::new)).hasNoSuppressedExceptions();
    }

    @Test
    void aMissingThreadLocalIsExplainedAndTheAdviceWorks() {
        assertThat(run("plain").getFailures().get(0).getException())
                .isInstanceOf(NullPointerException.class)
                .hasStackTraceContaining("InheritableThreadLocal");
        assertThat(run("inherited").getTestsSucceededCount())
                .isEqualTo(Schedule.series(0).size());
    }
}
