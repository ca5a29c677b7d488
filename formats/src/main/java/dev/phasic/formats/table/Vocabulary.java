package dev.phasic.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The usual names of the two columns that a reader needs.
 *
 * @param role what the two are, for a message
 * @param numeric whether they hold numbers, and not names
 * @param pairs the words for the first and the second, the surest pair first
 * @param misleading words that make a column something else, as in {@code from_date} or {@code x_error}
 */
public record Vocabulary(String role, boolean numeric, List<Pair> pairs, Set<String> misleading) {
    private static final Set<String> THINGS = ColumnName.setOf(
            "node vertex vertices id v name user person gene protein interactor station city airport stop entity item");

    /** Words that tell two like columns apart, but as often name something else. */
    private static final Set<String> TWINS = Set.of(
            "u v", "i j", "start end", "head tail", "tail head", "parent child", "child parent", "follower followee");

    private static final Set<String> SUFFIXES = Set.of("1 2", "0 1", "a b");

    /** How many columns may part two twins. */
    private static final int TWIN_REACH = 16;

    /** The words for the first column, and those for the second. */
    public record Pair(Set<String> first, Set<String> second) {
        public static Pair of(String first, String second) {
            return new Pair(ColumnName.setOf(first), ColumnName.setOf(second));
        }
    }

    /** How well two names fit, from the best. */
    enum Fit {
        /** As {@code from} and {@code to}. */
        EXACT,

        /** As {@code from_node} and {@code to_node}. */
        ALIKE,

        /** As {@code from_user} and {@code to_item}. */
        LOOSE,

        /** As {@code node1} and {@code node2}. */
        TWINS
    }

    record Match(int first, int second, Fit fit, int rank) {}

    /** Returns the two columns whose names fit best. */
    Optional<Match> find(List<ColumnName> names) {
        return matches(names).stream()
                .min(Comparator.comparing(Match::fit)
                        .thenComparingInt(Match::rank)
                        .thenComparingInt(match -> Math.abs(match.first - match.second)));
    }

    /** Tells whether two other columns have names that fit as well as these. */
    boolean hasEqual(Match best, List<ColumnName> names) {
        return matches(names).stream()
                .anyMatch(match -> match.fit == best.fit && match.rank == best.rank && !match.equals(best));
    }

    private List<Match> matches(List<ColumnName> names) {
        List<Match> matches = new ArrayList<>();
        for (int rank = 0; rank < pairs.size(); rank++) {
            Pair pair = pairs.get(rank);
            int[] seconds = candidates(names, pair.second);
            for (int first : candidates(names, pair.first)) {
                for (int second : seconds) {
                    if (first != second) {
                        matches.add(new Match(first, second, fit(names.get(first), names.get(second), pair), rank));
                    }
                }
            }
        }
        for (int first = 0; first < names.size() && !numeric; first++) {
            for (int second = first + 1; second < Math.min(names.size(), first + TWIN_REACH); second++) {
                if (areTwins(names, first, second)) {
                    matches.add(new Match(first, second, Fit.TWINS, 0));
                }
            }
        }
        return matches;
    }

    private int[] candidates(List<ColumnName> names, Set<String> words) {
        return IntStream.range(0, names.size())
                .filter(column -> {
                    ColumnName name = names.get(column);
                    return name.is(words) || (name.has(words) && !name.has(misleading) && !name.isAttribute());
                })
                .limit(8)
                .toArray();
    }

    private static Fit fit(ColumnName first, ColumnName second, Pair pair) {
        if (first.is(pair.first) && second.is(pair.second)) {
            return Fit.EXACT;
        }
        return first.without(pair.first).equals(second.without(pair.second)) ? Fit.ALIKE : Fit.LOOSE;
    }

    /**
     * Twins count if they name things, or if nothing but ids and attributes comes before them. Numbered ones must also
     * stand side by side, since a table that numbers an id, a symbol and a name for each end has several readings.
     */
    private boolean areTwins(List<ColumnName> names, int first, int second) {
        ColumnName name = names.get(first);
        String difference = name.differenceFrom(names.get(second));
        if (difference.isEmpty() || name.has(misleading) || name.isAttribute()) {
            return false;
        }
        boolean namesThings = name.has(THINGS) && names.get(second).has(THINGS);
        if (!TWINS.contains(difference)) {
            return SUFFIXES.contains(difference) && namesThings && second == first + 1;
        }
        return namesThings
                || names.subList(0, first).stream().allMatch(before -> before.isRowIndex() || before.isAttribute());
    }

    /** Tells whether names have numbered twins that name things, or several pairs of twins, as no row of data has. */
    boolean hasNumberedPairs(List<ColumnName> names) {
        List<ColumnName> first = names.subList(0, Math.min(TWIN_REACH, names.size()));
        List<ColumnName> twins = first.stream()
                .filter(name -> first.stream().anyMatch(name::isTwinOf))
                .toList();
        return !numeric && (twins.size() >= 4 || twins.stream().anyMatch(name -> name.has(THINGS)));
    }

    /** Tells whether a cell has one of the words for either column. */
    boolean isEchoedBy(ColumnName cell) {
        return pairs.stream().anyMatch(pair -> cell.has(pair.first) || cell.has(pair.second));
    }
}
