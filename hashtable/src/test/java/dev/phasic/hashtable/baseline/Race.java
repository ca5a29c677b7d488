package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Baseline.Trait.PAYLOADS;

import dev.phasic.hashtable.Interleavings;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.compact.IntegerSet;
import dev.phasic.hashtable.baseline.internal.phaseconcurrent.HopscotchTable;
import dev.phasic.hashtable.baseline.internal.phaseconcurrent.PrioritisedTable;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.internal.engine.Scrambler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;

/**
 * Has Lincheck compare the interleavings of a script with a sequential map. A script is its opening calls, and then
 * those of each thread, separated by {@code |}. A call is {@code +} to insert, {@code -} to delete or {@code ?} to
 * find, and a key. Every key is looked up at the end, and the elements are counted.
 *
 * <p>Among four slots, the keys a to h have the homes 0, 0, 1, 2, 3, 3, 3 and 3, and their hashes rise in that order.
 */
public final class Race {
    private static final int[] HOMES = {0, 0, 1, 2, 3, 3, 3, 3};
    private static final Map<Character, String> METHODS = Map.of('+', "insert", '-', "delete", '?', "find");

    // Lincheck makes the subjects itself, so these fields tell them which table to make.
    private static Baseline baseline;
    private static int firstBuckets;
    private static long[] words;

    private Race() {}

    static void check(Baseline checked, List<String> scripts) {
        check(checked, Interleavings.INVOCATIONS, scripts);
    }

    static void check(Baseline checked, int invocations, List<String> scripts) {
        check(checked, 2, invocations, scripts);
    }

    /** A table that grows starts with the given buckets. */
    static void check(Baseline checked, int buckets, int invocations, List<String> scripts) {
        baseline = checked;
        firstBuckets = buckets;
        words = new long[HOMES.length];
        int width = checked.has(PAYLOADS) ? Integer.SIZE : checked == Baseline.CLEARY ? 14 : IntegerSet.MAX_WIDTH;
        for (int key = 0; key < words.length; key++) {
            long word = new Scrambler(width, 0, 0).unscramble((long) HOMES[key] << 62 | (key + 1L) << -width);
            words[key] = checked.has(PAYLOADS) ? word : word >>> -width;
        }
        var options = new ModelCheckingOptions()
                .iterations(0)
                .invocationsPerIteration(invocations)
                .minimizeFailedScenario(false)
                .checkObstructionFreedom(checked == Baseline.WAIT_FREE_CHAINED || checked == Baseline.SPLIT_ORDERED)
                .sequentialSpecification(Specification.class);
        scripts.forEach(script -> options.addCustomScenario(parse(script)));
        options.check(Subject.class);
    }

    private static ExecutionScenario parse(String script) {
        int[] value = {100};
        List<List<Actor>> parts = Stream.of(script.split("\\|", -1))
                .map(part -> calls(part, value))
                .toList();
        List<Actor> closing = new ArrayList<>(calls("?a ?b ?c ?d ?e ?f ?g ?h", value));
        closing.add(actor("size", 0, 0));
        return new ExecutionScenario(parts.get(0), parts.subList(1, parts.size()), closing, null);
    }

    /** Each call has a lower value than the last, so a repeated insert always has something to merge. */
    private static List<Actor> calls(String part, int[] value) {
        return Stream.of(part.split(" ", -1))
                .filter(call -> !call.isEmpty())
                .map(call -> actor(
                        METHODS.get(call.charAt(0)), call.charAt(1) - 'a', baseline.has(PAYLOADS) ? value[0]-- : 0))
                .toList();
    }

    private static Actor actor(String method, int key, int value) {
        try {
            return new Actor(Subject.class.getMethod(method, int.class, int.class), List.of(key, value));
        } catch (NoSuchMethodException e) {
            throw new LinkageError(method, e);
        }
    }

    /** The smallest table that holds the keys, or one that must grow. */
    public static class Subject {
        private final WordKind kind = baseline.has(PAYLOADS) ? Words.PAIRS.kind() : WordKind.KEYS;
        private final ComparisonTable table = switch (baseline) {
            case HOPSCOTCH, HOPSCOTCH_PC ->
                new HopscotchTable(kind, Homes.atLeast(4), baseline == Baseline.HOPSCOTCH, 3);
            case LINEAR_D -> new PrioritisedTable(kind, Homes.atLeast(8), 3);
            case LOCKLESS, REGION_LOCKED -> baseline.create(kind, 8);
            default -> baseline.create(kind, baseline.has(Baseline.Trait.GROWS) ? firstBuckets : 4);
        };

        public void insert(int key, int value) {
            table.insert(words[key] | value);
        }

        public void delete(int key, int value) {
            table.delete(words[key]);
        }

        public long find(int key, int value) {
            return table.find(words[key]);
        }

        public int size(int key, int value) {
            return table.elements().length;
        }
    }

    /** What the calls mean. */
    public static class Specification {
        private final Map<Integer, Long> map = new TreeMap<>();

        public void insert(int key, int value) {
            map.merge(key, (long) value, baseline == Baseline.WAIT_FREE_CHAINED ? (old, fresh) -> fresh : Math::min);
        }

        public void delete(int key, int value) {
            map.remove(key);
        }

        public long find(int key, int value) {
            return map.getOrDefault(key, ComparisonTable.ABSENT);
        }

        public int size(int key, int value) {
            return map.size();
        }
    }
}
