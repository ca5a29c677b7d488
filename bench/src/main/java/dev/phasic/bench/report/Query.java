package dev.phasic.bench.report;

import dev.phasic.bench.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One measurement: a benchmark with one value for each parameter.
 *
 * @param benchmark the class without its suffix, and the method, such as {@code Table.insert}
 * @param group the name of the JVM that it shares with other queries, or empty for a fork of its own
 * @param probe the simple name of a {@link dev.phasic.bench.Probe}, or empty to measure time
 * @param repeat whether to measure it again even if an earlier section has the same query
 */
record Query(
        String benchmark,
        SortedMap<String, String> parameters,
        String group,
        String probe,
        int warmups,
        int shots,
        boolean repeat) {
    static Query of(String benchmark) {
        return new Query(benchmark, new TreeMap<>(), "", "", 2, 3, false);
    }

    Query with(String name, Object value) {
        SortedMap<String, String> more = new TreeMap<>(parameters);
        more.put(name, value.toString());
        return new Query(benchmark, more, group, probe, warmups, shots, repeat);
    }

    /** Returns this query in a named, shared JVM. Earlier queries have warmed up that JVM, so one warm-up is enough. */
    Query sharing(String jvm) {
        return new Query(benchmark, parameters, jvm, probe, 1, shots, repeat);
    }

    Query probing(Class<? extends Probe> type) {
        return new Query(benchmark, parameters, group, type.getSimpleName(), warmups, shots, repeat);
    }

    Query timed(int newWarmups, int newShots) {
        return new Query(benchmark, parameters, group, probe, newWarmups, newShots, repeat);
    }

    /**
     * Returns this query marked to be measured again. A machine's speed drifts, so both sides of a ratio should be
     * measured close together in time.
     */
    Query repeated() {
        return new Query(benchmark, parameters, group, probe, warmups, shots, true);
    }

    /** Returns another method of the same class, with the same parameters. */
    Query method(String name) {
        String sibling = benchmark.substring(0, benchmark.indexOf('.') + 1) + name;
        return new Query(sibling, parameters, group, probe, warmups, shots, repeat);
    }

    /** Tells whether it runs under the JVM's default collector, whichever the report has chosen for the others. */
    boolean usesDefaultCollector() {
        return benchmark.matches("(Everyday|Block|Program|Analysis|Numbering)\\..*");
    }

    /** Returns the name of the file of its result. Queries that measure the same thing have the same name. */
    String fileName() {
        List<String> words = new ArrayList<>(List.of(benchmark));
        parameters.values().forEach(value -> words.add(value.replaceAll(".*[/\\\\]", "")));
        if (!probe.isEmpty()) {
            words.add(probe);
        }
        if (repeat) {
            words.add("again");
        }
        return (String.join(".", words) + ".json").replaceAll("[^\\w.-]", "_");
    }
}
