package dev.phasic.formats.graph;

import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.table.Sample.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Looks for evidence against two columns that were proposed as the ends of edges.
 *
 * <p>The two ends of an edge are alike: they have matching names, hold the same kind of value, and have values in
 * common. That two columns are unlike proves nothing, since a graph may join people to films. But if one of them is
 * more like a third column, that pair is probably the real endpoints.
 */
final class RivalEnds {
    private static final int MAX_COLUMNS_CHECKED = 64;

    private final Layout layout;
    private final Sample sample;

    /**
     * Whether the target column comes before the source column. "Source" may then mean where the information came from,
     * and not where the edge starts.
     */
    private final boolean isReversed;

    private RivalEnds(Layout layout, boolean isReversed) {
        this.isReversed = isReversed;
        this.layout = layout;
        sample = layout.sample();
    }

    /** Returns another pair of columns that is more likely to be the endpoints, if there is one. */
    static Optional<Columns> find(Layout layout, Columns guess) {
        if (areDates(layout, guess)) {
            return Optional.of(new Columns(0, 1, -1, guess.source()));
        } else if (guess.source() != Columns.Source.GUESS) {
            return Optional.empty();
        }
        var evidence = new RivalEnds(layout, guess.first() > guess.second());
        for (int other : layout.filledColumns().limit(MAX_COLUMNS_CHECKED).toArray()) {
            for (int kept : new int[] {guess.first(), guess.second()}) {
                int doubted = guess.first() + guess.second() - kept;
                if (!guess.uses(other) && evidence.prefers(kept, doubted, other)) {
                    return Optional.of(new Columns(Math.min(kept, other), Math.max(kept, other), -1, guess.source()));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Returns whether the columns with the usual endpoint names hold years or dates. In "person,friend,from,to", for
     * example, from and to give the period of a friendship.
     */
    private static boolean areDates(Layout layout, Columns ends) {
        Sample sample = layout.sample();
        return ends.source() != Columns.Source.USER
                && Math.min(ends.first(), ends.second()) >= 2
                && sample.isFilled(ends.first())
                && IntStream.of(0, 1)
                        .allMatch(column ->
                                sample.isFilled(column) && !layout.name(column).isRowIndex())
                && sample.all(row -> IntStream.of(ends.first(), ends.second())
                        .allMatch(end -> !row.has(end) || row.text(end).matches("(19|20)\\d\\d(-\\d\\d-.*)?")));
    }

    /** Returns whether the column {@code other} is a more likely partner for {@code kept} than {@code doubted} is. */
    private boolean prefers(int kept, int doubted, int other) {
        ColumnName name = layout.name(other);
        if (name.isAttribute() || name.isWeight() || sample.kind(kept) != sample.kind(other)) {
            return false;
        } else if (name.isTwinOf(layout.name(kept)) && !layout.name(doubted).isSiblingOf(layout.name(kept))) {
            return true;
        }
        return isEdgeNumber(doubted, kept, other)
                || (!sample.shareValue(kept, doubted) && isNonVertexAmongThree(doubted, kept, other));
    }

    /**
     * Returns whether {@code doubted}, which shares no value with {@code kept}, is the one of the three columns that
     * does not hold vertices.
     */
    private boolean isNonVertexAmongThree(int doubted, int kept, int other) {
        boolean overlap = sample.shareValue(kept, other);
        if (isAlias(doubted, kept, other)) {
            return true;
        } else if (sample.kind(kept) == Kind.WORDS) {
            return overlap || describesEdge(doubted, kept) || (isReversed && isRelation(doubted, kept, other));
        }
        return overlap
                && (describesEdge(doubted, kept)
                        || isRelation(doubted, kept, other)
                        || isTimeColumn(doubted, kept, other));
    }

    /**
     * Returns whether a column holds times, as the first does in "20 1157 1232": it never decreases, and it comes
     * before two columns that share many values.
     */
    private boolean isTimeColumn(int column, int kept, int other) {
        Set<String> vertices = Set.copyOf(sample.values(kept));
        long shared = sample.values(other).stream()
                .distinct()
                .filter(vertices::contains)
                .count();
        return column < kept
                && other == kept + 1
                && sample.isNonDecreasing(column)
                && !sample.shareValue(column, other)
                && 3 * shared >= Math.max(vertices.size(), sample.distinctCount(other));
    }

    /** Returns whether a column holds types, weights or fractions, which describe an edge and are not vertices. */
    private boolean describesEdge(int column, int kept) {
        return layout.name(column).isAttribute()
                || layout.name(column).isWeight()
                || (sample.kind(column) == Kind.FRACTIONS && sample.kind(kept) != Kind.FRACTIONS);
    }

    /**
     * Returns whether a column holds the type of a relation, as the middle one does in "1 binds 2": it has words, and
     * fewer distinct values than either of the other two columns.
     */
    private boolean isRelation(int column, int kept, int other) {
        return sample.kind(column) == Kind.WORDS
                && sample.distinctCount(column) < Math.min(sample.distinctCount(kept), sample.distinctCount(other));
    }

    /**
     * Returns whether a column holds a second name for the vertex before it, as in "11 AAA 12 BBB", where each id is
     * followed by its symbol.
     */
    private boolean isAlias(int column, int kept, int other) {
        return column == kept + 1
                && other == kept + 2
                && sample.isFilled(other + 1)
                && sample.kind(column) == sample.kind(other + 1)
                && !haveSameShape(kept, column)
                && (sample.kind(column) != sample.kind(kept)
                        || haveSameShape(kept, other)
                        || haveSameShape(column, other + 1))
                && isOneToOne(kept, column)
                && isOneToOne(other, other + 1);
    }

    /** Returns whether the values of two columns differ in their digits alone, as the ids of one database do. */
    private boolean haveSameShape(int one, int other) {
        String shape = sample.row(0).text(one).replaceAll("\\d+", "0");
        return sample.all(row -> row.text(one).replaceAll("\\d+", "0").equals(shape)
                && row.text(other).replaceAll("\\d+", "0").equals(shape));
    }

    private boolean isOneToOne(int one, int other) {
        long pairs = IntStream.range(0, sample.size())
                .mapToObj(row ->
                        List.of(sample.row(row).text(one), sample.row(row).text(other)))
                .distinct()
                .count();
        return pairs == sample.distinctCount(one) && pairs == sample.distinctCount(other);
    }

    /**
     * Returns whether a column numbers the edges, as the first does in "1 ann bob" or "1 17 20 0.5". If there are only
     * three columns and all hold numbers, it does not count: a weighted path or tree also lists its vertices
     * consecutively in the first column.
     */
    private boolean isEdgeNumber(int column, int kept, int other) {
        if (column > kept || other != kept + 1 || sample.size() < 2 || !sample.isConsecutive(column)) {
            return false;
        }
        return sample.kind(kept) == Kind.WORDS
                ? !layout.hasHeader() || sample.shareValue(kept, other)
                : sample.kind(kept) == Kind.WHOLE_NUMBERS
                        && sample.isFilled(other + 1)
                        && sample.shareValue(kept, other)
                        && 2 * sample.distinctCount(other) > sample.size();
    }
}
