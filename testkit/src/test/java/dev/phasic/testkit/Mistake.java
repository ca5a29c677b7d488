package dev.phasic.testkit;

import dev.phasic.parallel.ExactAdder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Usual mistakes, written with parallel streams and none of Phasic's loops. The main method prints the manual's tables.
 */
@SuppressWarnings("ImmutableEnumChecker")
enum Mistake {
    SHARED_RANDOM("A shared `Random`, in a stream that is returned", values -> {
        var shared = new Random(1);
        return inParallel(values).map(value -> value + shared.nextDouble());
    }),
    DOUBLE_ADDER("`DoubleAdder`", values -> {
        var adder = new DoubleAdder();
        inParallel(values).forEach(adder::add);
        return adder.sum();
    }),
    FIND_ANY("`findAny`", values -> inParallel(values).findAny().orElseThrow()),
    SYNCHRONISED_LIST("A synchronised list", values -> {
        List<Double> list = Collections.synchronizedList(new ArrayList<>());
        inParallel(values).forEach(list::add);
        return list;
    }),
    COUNTER("Ids from an atomic counter", values -> {
        var next = new AtomicInteger();
        return IntStream.range(0, values.length)
                .parallel()
                .map(i -> next.getAndIncrement())
                .toArray();
    }),
    LAST_WRITER("The last `put` to a concurrent map wins", values -> {
        Map<String, Double> map = new ConcurrentHashMap<>();
        inParallel(values).forEach(value -> map.put("latest", value));
        return map;
    }),
    NONE("Control: `ExactAdder`, `findFirst` and `toArray`", values -> {
        var adder = new ExactAdder();
        inParallel(values).forEach(adder::add);
        return List.of(
                adder,
                inParallel(values).findFirst(),
                inParallel(values).map(Math::sqrt).toArray());
    });

    private static final int TRIALS = 20;
    private static final int JVM_TRIALS = 3;

    private final String description;
    private final Function<double[], Object> program;

    Mistake(String description, Function<double[], Object> program) {
        this.description = description;
        this.program = program;
    }

    private static DoubleStream inParallel(double[] values) {
        return DoubleStream.of(values).parallel();
    }

    /** Counts the trials in which the kit fails the program, each on other random values. */
    long caught(int size, int trials) {
        return IntStream.range(0, trials)
                .mapToObj(trial -> new Random(trial).doubles(size).toArray())
                .filter(values -> fails(() -> Determinism.assertDeterministic(() -> program.apply(values)), ""))
                .count();
    }

    private static boolean fails(Runnable check, String words) {
        try {
            check.run();
            return false;
        } catch (AssertionError failure) {
            return failure.getMessage().contains(words);
        }
    }

    public static void main(String[] arguments) {
        for (Mistake mistake : values()) {
            System.out.printf(
                    "| %s | %d | %d | %d |%n",
                    mistake.description,
                    mistake.caught(4, TRIALS),
                    mistake.caught(8, TRIALS),
                    mistake.caught(100, TRIALS));
        }
        for (JvmMistake mistake : JvmMistake.values()) {
            long named = IntStream.range(0, JVM_TRIALS)
                    .filter(trial -> fails(() -> Determinism.assertSameAcrossJvms(mistake.computation), mistake.cause))
                    .count();
            System.out.printf("| %s | %d |%n", mistake.description, named);
        }
    }
}
