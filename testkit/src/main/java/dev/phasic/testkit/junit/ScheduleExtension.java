package dev.phasic.testkit.junit;

import dev.phasic.parallel.internal.Failures;
import dev.phasic.testkit.Schedule;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.IncompleteExecutionException;

/** Repeats the tests that have {@link AcrossSchedules}. */
final class ScheduleExtension implements TestTemplateInvocationContextProvider {
    private static final String THREAD_LOCAL_HINT = "\n(The test runs on the schedule's threads. If @BeforeEach sets a"
            + " ThreadLocal, make it an InheritableThreadLocal.)";

    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), AcrossSchedules.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        long seed = AnnotationSupport.findAnnotation(context.getTestMethod(), AcrossSchedules.class)
                .orElseThrow()
                .seed();
        return Schedule.series(seed).stream().map(Repetition::new);
    }

    /** A suppressed exception that adds the schedule to a failure's stack trace. It is never thrown. */
    private static final class ScheduleNote extends RuntimeException {
        private static final long serialVersionUID = 1;

        ScheduleNote(String message) {
            super(message, null, false, false);
        }
    }

    private record Repetition(Schedule schedule)
            implements TestTemplateInvocationContext, InvocationInterceptor, ParameterResolver {
        @Override
        public String getDisplayName(int index) {
            return schedule.toString();
        }

        @Override
        public List<Extension> getAdditionalExtensions() {
            return List.of(this);
        }

        @Override
        public void interceptTestTemplateMethod(
                Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context) {
            schedule.run(() -> {
                try {
                    test.proceed();
                } catch (Throwable thrown) {
                    throw Failures.rethrow(withSchedule(thrown, context.getRequiredTestClass()));
                }
            });
        }

        /**
         * Adds the schedule to a failure, since a report often leaves out the name of the run. The exception keeps its
         * type, because other extensions may depend on it. A failed assumption is returned unchanged.
         */
        private Throwable withSchedule(Throwable thrown, Class<?> testClass) {
            if (thrown instanceof IncompleteExecutionException
                    || thrown instanceof OutOfMemoryError
                    || thrown.getClass().getSimpleName().equals("AssumptionViolatedException")) {
                return thrown;
            }
            boolean hasSetUp = !AnnotationSupport.findAnnotatedMethods(
                            testClass, BeforeEach.class, HierarchyTraversalMode.TOP_DOWN)
                    .isEmpty();
            String hint = hasSetUp && String.valueOf(thrown.getMessage()).contains("null") ? THREAD_LOCAL_HINT : "";
            if (thrown.getClass() == AssertionError.class || thrown.getClass() == AssertionFailedError.class) {
                return withMessage(thrown, "Under " + schedule + ": " + thrown.getMessage() + hint);
            }
            thrown.addSuppressed(new ScheduleNote("Under " + schedule + hint));
            return thrown;
        }

        /**
         * Copies an {@code AssertionError} or {@code AssertionFailedError} with a new message. Subclasses are not
         * copied, since they may have state that a copy would lose.
         */
        private static AssertionError withMessage(Throwable thrown, String message) {
            AssertionError copy;
            if (thrown instanceof AssertionFailedError failed) {
                copy = failed.isExpectedDefined() && failed.isActualDefined()
                        ? new AssertionFailedError(message, failed.getExpected(), failed.getActual(), thrown)
                        : new AssertionFailedError(message, thrown);
            } else {
                copy = new AssertionError(message, thrown);
            }
            copy.setStackTrace(thrown.getStackTrace());
            return copy;
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Schedule.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return schedule;
        }
    }
}
