package dev.phasic.testkit.jvm;

import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Compares a computation's results in JVMs that differ in every {@link Setting}. On a difference it goes back to the
 * first JVM's settings, and changes one at a time. It blames a setting only if changing it gives a difference twice.
 */
public final class JvmComparison {
    /** How many JVMs with the same flags must agree before a flag is suspected. */
    private static final int CONTROLS = 4;

    /**
     * How often one JVM repeats the computation, to see whether the result varies within a JVM or only between JVMs.
     */
    private static final int REPEATS = 8;

    private final Launcher launcher;

    private record Run(List<String> flags, Outcome outcome) {
        boolean differsFrom(Run other) {
            return outcome.differsFrom(other.outcome);
        }
    }

    public JvmComparison(Class<?> computation, Duration timeLimit) {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new IllegalArgumentException("the time limit must be positive, but is " + timeLimit);
        }
        boolean canBeMade =
                Arrays.stream(computation.getDeclaredConstructors()).anyMatch(c -> c.getParameterCount() == 0);
        if (!canBeMade || computation.isHidden() || Modifier.isAbstract(computation.getModifiers())) {
            throw new IllegalArgumentException(computation.getName() + " cannot be made in another JVM: it must be a"
                    + " top-level or static class with a constructor of no arguments");
        }
        launcher = new Launcher(computation, timeLimit);
    }

    public void check() {
        Run first = run(flags(0, setting -> true, false), true);
        if (first.outcome.result() == null) {
            throw new AssertionError("The computation failed in a JVM with " + String.join(" ", first.flags) + "\n"
                    + first.outcome.failure());
        }
        for (int jvm = 1; jvm < Setting.JVMS; jvm++) {
            Run other = run(flags(jvm, setting -> true, false), jvm % 2 == 0);
            if (other.differsFrom(first)) {
                String message;
                try {
                    message = explain(first, other, jvm);
                } catch (AssertionError timeLimit) {
                    // The search gives all objects the same identity hash, which can make a computation with many such
                    // keys time out.
                    message = withFlags("a setting that could not be singled out in the time limit", first, other);
                }
                throw new AssertionError(message);
            }
        }
    }

    private String explain(Run first, Run other, int jvm) {
        Run control = run(flags(0, setting -> false, true), true);
        for (int again = 1; again < CONTROLS; again++) {
            Run twin = run(control.flags, again % 2 == 0);
            if (twin.differsFrom(control)) {
                return withoutFlags(control, twin);
            }
        }
        for (Setting suspect : Setting.values()) {
            // Identity hashes get several tries, since a few keys often come in the same order by chance.
            boolean isHashes = suspect == Setting.IDENTITY_HASHES;
            for (int turn = 0; turn < (isHashes ? Setting.JVMS : 1); turn++) {
                List<String> flags = flags(isHashes ? turn : jvm, suspect::equals, !isHashes);
                Optional<Run> differing = differingTwice(flags, control);
                if (differing.isPresent()) {
                    return withFlags(suspect.description, control, differing.get());
                }
            }
        }
        return differingTwice(flags(jvm, setting -> true, true), control)
                .map(differing -> withFlags("several settings together", control, differing))
                .orElseGet(() -> "The result differed between two JVMs, and then never again, so suspect a rare race."
                        + " The first difference was at " + difference(first, other, "one JVM", "another"));
    }

    private Optional<Run> differingTwice(List<String> flags, Run control) {
        return flags.equals(control.flags)
                ? Optional.empty()
                : Optional.of(run(flags, true))
                        .filter(once ->
                                once.differsFrom(control) && run(flags, true).differsFrom(control));
    }

    private String withoutFlags(Run control, Run twin) {
        String cause = launcher.run(control.flags, true, REPEATS).repeats()
                ? "It is steady within one JVM, so it depends on something that each JVM picks as it starts: most"
                        + " likely the order of Set.of, Map.of or their copyOf, or else a clock or a random seed in a"
                        + " static field."
                : "It also changes within one JVM, so look for a race, a clock or a random generator with no seed."
                        + " Determinism.assertDeterministic finds the order that causes a race.";
        return "The result differs between JVMs with the same flags, so no flag replays it. The first difference is at "
                + difference(control, twin, "one JVM", "another") + "\n" + cause;
    }

    private static String withFlags(String cause, Run control, Run differing) {
        return "The result depends on " + cause + ", first at "
                + difference(control, differing, onlyIn(control, differing), onlyIn(differing, control))
                + "\nReplay by running it with each of:\n  " + String.join(" ", control.flags) + "\n  "
                + String.join(" ", differing.flags);
    }

    private static String onlyIn(Run run, Run other) {
        return String.join(
                " ",
                run.flags.stream().filter(flag -> !other.flags.contains(flag)).toList());
    }

    private static String difference(Run first, Run second, String firstName, String secondName) {
        return first.outcome.differenceFrom(second.outcome).orElseThrow().describe(firstName, secondName);
    }

    private Run run(List<String> flags, boolean forward) {
        return new Run(flags, launcher.run(flags, forward, 1));
    }

    /** Returns a JVM's flags for the chosen settings, and the first JVM's for the rest. */
    private static List<String> flags(int jvm, Predicate<Setting> chosen, boolean constantHashes) {
        List<String> flags = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            boolean isConstant = constantHashes && setting == Setting.IDENTITY_HASHES;
            flags.addAll(isConstant ? Setting.CONSTANT_HASHES : setting.flags(chosen.test(setting) ? jvm : 0));
        }
        return flags;
    }
}
