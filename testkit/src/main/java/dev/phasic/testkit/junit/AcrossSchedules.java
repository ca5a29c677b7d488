package dev.phasic.testkit.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Takes the place of {@code @Test}, and runs the test once under each schedule of {@link
 * dev.phasic.testkit.Schedule#series(long)}. Each run is named after its schedule. The method may take the {@code
 * Schedule} as a parameter.
 *
 * <p>What the test throws keeps its type, so other extensions see it as they would under {@code @Test}. The message of
 * a plain {@code AssertionError} or {@code AssertionFailedError} starts with the schedule. Any other failure is passed
 * on as the same object, with a suppressed exception that names the schedule. A failed assumption is left as it is.
 *
 * <p><b>The method runs on the schedule's threads</b>, while {@code @BeforeEach} methods and extensions run on JUnit's
 * thread. So a {@link ThreadLocal} that they set is not set in the test. Make it an {@link InheritableThreadLocal},
 * which every thread of the schedule then sees, or set it in the test.
 */
@Documented
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith(ScheduleExtension.class)
@SuppressWarnings("exports") // A transitive requirement would force JUnit on every user of the module.
public @interface AcrossSchedules {
    /** The seed of the series. */
    long seed() default 0;
}
