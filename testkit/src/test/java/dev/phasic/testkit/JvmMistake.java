package dev.phasic.testkit;

import dev.phasic.parallel.ExactSum;
import java.nio.charset.Charset;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Usual mistakes that only show in another JVM, each with words that the failure should have. */
enum JvmMistake {
    SET_OF("The order of `Set.of`, with two elements", "the order of Set.of", SetOf.class),
    ENUM_KEYS("A `HashSet` of seven enum constants", "depends on identity hash codes", EnumKeys.class),
    PROCESSORS("Work cut by `availableProcessors`", "depends on the processor count", Chunks.class),
    POOL("A parallel stream's split", "depends on the size of the common pool", Leaves.class),
    LOCALE("`toUpperCase` with no locale", "-Duser.language=tr", UpperCase.class),
    TIME_ZONE("A date in the default time zone", "depends on the time zone", LocalTime.class),
    CHARSET("`getBytes` with no charset", "depends on the default charset", Bytes.class),
    NO_SEED("A `Random` with no seed", "also changes within one JVM", Unseeded.class),
    NONE("Control: a correct program", "", Correct.class);

    final String description;
    final String cause;
    final Class<? extends Callable<?>> computation;

    JvmMistake(String description, String cause, Class<? extends Callable<?>> computation) {
        this.description = description;
        this.cause = cause;
        this.computation = computation;
    }

    static final class SetOf implements Callable<Object> {
        @Override
        public Object call() {
            return List.copyOf(Set.of("a", "b"));
        }
    }

    static final class EnumKeys implements Callable<Object> {
        @Override
        public Object call() {
            return List.copyOf(new HashSet<>(List.of(DayOfWeek.values())));
        }
    }

    static final class Chunks implements Callable<Object> {
        @Override
        public Object call() {
            return 100 / Runtime.getRuntime().availableProcessors();
        }
    }

    static final class Leaves implements Callable<Object> {
        @Override
        public Object call() {
            return IntStream.range(0, 1000)
                    .parallel()
                    .mapToObj(i -> 1)
                    .collect(() -> new int[] {1}, (leaves, i) -> {}, (left, right) -> left[0] += right[0]);
        }
    }

    static final class UpperCase implements Callable<Object> {
        @Override
        public Object call() {
            return "title".toUpperCase(Locale.getDefault());
        }
    }

    static final class LocalTime implements Callable<Object> {
        @Override
        public Object call() {
            return LocalDate.ofInstant(Instant.EPOCH, ZoneId.systemDefault());
        }
    }

    static final class Bytes implements Callable<Object> {
        @Override
        public Object call() {
            return "M\u00fcller".getBytes(Charset.defaultCharset());
        }
    }

    static final class Unseeded implements Callable<Object> {
        @Override
        public Object call() {
            return new Random().nextLong();
        }
    }

    static final class Correct implements Callable<Object> {
        @Override
        public Object call() {
            return new TreeMap<>(
                    Map.of(DayOfWeek.MONDAY, ExactSum.of(50_000, i -> 1.0 / (i + 1)), DayOfWeek.FRIDAY, 0.0));
        }
    }
}
