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
 * @param pairs the words for the first and the second, in order of preference
 * @param misleading words that make a column something else, as in {@code from_date} or {@code x_error}
 */
public record Vocabulary(String role, boolean numeric, List<Pair> pairs, Set<String> misleading) {
    private static final Set<String> ENTITY_WORDS = ColumnName.setOf(
            "node vertex vertices id v name user person gene protein interactor station city airport stop entity item");

    /** Pairs of words that can distinguish two endpoint columns, but often mean something else. */
    private static final Set<String> TWINS = Set.of(
            "u v", "i j", "start end", "head tail", "tail head", "parent child", "child parent", "follower followee");

    private static final Set<String> SUFFIXES = Set.of("1 2", "0 1", "a b");

    /** Two columns count as twins only if they are fewer than this many columns apart. */
    private static final int TWIN_DISTANCE_LIMIT = 16;

    /** The words for the first column, and those for the second. */
    public record Pair(Set<String> first, Set<String> second) {
        public static Pair of(String first, String second) {
            return new Pair(ColumnName.setOf(first), ColumnName.setOf(second));
        }
    }

    /** How well two column names match the vocabulary, from best to worst. */
    enum Fit {
        /** The names are exactly a pair's words, such as {@code from} and {@code to}. */
        EXACT,

        /** The names have a pair's words and are otherwise equal, such as {@code from_node} and {@code to_node}. */
        ALIKE,

        /** The names have a pair's words but differ otherwise too, such as {@code from_user} and {@code to_item}. */
        LOOSE,

        /** The names differ only in a number or a similar word, such as {@code node1} and {@code node2}. */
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

    /** Returns whether another pair of columns matches the vocabulary as well as {@code best} does. */
    boolean hasEquallyGoodMatch(Match best, List<ColumnName> names) {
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
            for (int second = first + 1; second < Math.min(names.size(), first + TWIN_DISTANCE_LIMIT); second++) {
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
     * Returns whether two columns have names that differ in one word and probably name the two endpoints. A pair such
     * as start and end counts if both names have a word from {@link #ENTITY_WORDS}, or if only row indexes and
     * attributes come before them. A numbered pair must have such a word and also be adjacent, because a table with a
     * numbered id, symbol and name for each endpoint could be read in several ways.
     */
    private boolean areTwins(List<ColumnName> names, int first, int second) {
        ColumnName name = names.get(first);
        String difference = name.differenceFrom(names.get(second));
        if (difference.isEmpty() || name.has(misleading) || name.isAttribute()) {
            return false;
        }
        boolean namesEntities = name.has(ENTITY_WORDS) && names.get(second).has(ENTITY_WORDS);
        if (!TWINS.contains(difference)) {
            return SUFFIXES.contains(difference) && namesEntities && second == first + 1;
        }
        return namesEntities
                || names.subList(0, first).stream().allMatch(before -> before.isRowIndex() || before.isAttribute());
    }

    /**
     * Returns whether the names include a numbered pair with a word from {@link #ENTITY_WORDS}, such as gene1 and
     * gene2, or at least two numbered pairs of any kind. A row of data is unlikely to have either.
     */
    boolean hasNumberedPairs(List<ColumnName> names) {
        List<ColumnName> first = names.subList(0, Math.min(TWIN_DISTANCE_LIMIT, names.size()));
        List<ColumnName> twins = first.stream()
                .filter(name -> first.stream().anyMatch(name::isTwinOf))
                .toList();
        return !numeric && (twins.size() >= 4 || twins.stream().anyMatch(name -> name.has(ENTITY_WORDS)));
    }

    /** Returns whether a cell has one of the words for either column. */
    boolean hasWordIn(ColumnName cell) {
        return pairs.stream().anyMatch(pair -> cell.has(pair.first) || cell.has(pair.second));
    }
}
