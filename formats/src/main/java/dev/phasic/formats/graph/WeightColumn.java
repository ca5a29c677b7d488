package dev.phasic.formats.graph;

import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Decision;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Sample;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which column holds the edges' weights. The choice is -1 if none does. */
final class WeightColumn {
    /**
     * A cell that is meant as a weight although it is not a number: a Python dictionary, or a mistyped number such as
     * {@code 12x}. Its column is taken as the weight, so that a bad value is reported and not silently ignored.
     */
    private static final String MEANT_AS_WEIGHT = "\\{'.*|[-+$]?\\d[\\d.,]*[a-zA-Z%]{0,2}";

    /** Seconds or milliseconds since 1970, for a date from 1995 to 2033. */
    private static final String TIMESTAMP = "(1\\d|[89])\\d{8}(\\d{3}|\\.\\d+)?";

    private static final Set<String> COORDINATES = ColumnName.setOf("lat lon lng latitude longitude x y");
    private static final Set<String> TIME = Set.of("time");

    private final Layout layout;
    private final Sample sample;
    private final Columns ends;

    /** The column after the ends, where a weight usually is. */
    private final int next;

    WeightColumn(Layout layout, Columns ends) {
        this.layout = layout;
        this.ends = ends;
        sample = layout.sample();
        next = Math.max(ends.first(), ends.second()) + 1;
    }

    Decision<Integer> choose() {
        if (ends.source() == Columns.Source.USER) {
            return ends.third() >= 0 ? Decision.settled(ends.third()) : none();
        }
        int[] named = namedWeights().filter(sample::isFilled).toArray();
        if (named.length > 0) {
            boolean isSure = named.length == 1 || layout.name(named[0]).is(Set.of("weight"));
            return isSure ? Decision.settled(named[0]) : assumed(named[0]);
        }
        return layout.hasHeader() ? chooseAmongOtherNames() : chooseByPosition();
    }

    /**
     * Returns the column that would have been the weight had it not been empty in the first rows, or -1. The caller
     * must check that later rows have no number there.
     */
    int skippedEmptyColumn(int chosen) {
        if (ends.source() == Columns.Source.USER) {
            return -1;
        } else if (!layout.hasHeader()) {
            return chosen < 0 && !sample.isFilled(next) ? next : -1;
        }
        return namedWeights()
                .limit(1)
                .filter(column -> !sample.isFilled(column) && column != chosen)
                .findFirst()
                .orElse(-1);
    }

    /**
     * Returns the columns whose names suggest a weight, best first. A name that is exactly a weight word, such as cost,
     * comes before one that only contains it, such as cost_usd.
     */
    private IntStream namedWeights() {
        IntStream whole = ColumnName.WEIGHT_WORDS.stream()
                .flatMapToInt(
                        word -> others().filter(column -> layout.name(column).is(Set.of(word))));
        IntStream partly = ColumnName.WEIGHT_WORDS.stream()
                .flatMapToInt(
                        word -> others().filter(column -> layout.name(column).has(Set.of(word))
                                && !layout.name(column).isIdTimeOrLabel()
                                && sample.isNumeric(column)));
        return IntStream.concat(whole, partly).distinct();
    }

    private IntStream others() {
        return IntStream.range(0, layout.names().size()).filter(column -> !ends.uses(column));
    }

    /**
     * Chooses the weight when there is a header but no name suggests one. A column is taken only if it directly follows
     * the endpoints, and is the only column of quantities after the first endpoint.
     */
    private Decision<Integer> chooseAmongOtherNames() {
        int[] quantities = layout.filledColumns()
                .filter(column -> column > Math.min(ends.first(), ends.second()) && !ends.uses(column))
                .filter(this::mayBeQuantity)
                .toArray();
        if (quantities.length == 0) {
            return none();
        }
        boolean isPlain = quantities.length == 1
                && quantities[0] == next
                && !layout.name(next).has(TIME);
        return isPlain ? takeNextColumn() : disputed(quantities);
    }

    /**
     * Returns whether a column could hold weights. A column called "time" could: it may hold how long an edge takes,
     * and not when it was made.
     */
    private boolean mayBeQuantity(int column) {
        ColumnName name = layout.name(column);
        return sample.most(row -> row.isNumber(column))
                && (!name.isIdTimeOrLabel() || name.mayBeDuration())
                && !name.has(COORDINATES)
                && !holdsTimestamps(column)
                && DirectionColumn.find(layout, ends).column() != column;
    }

    private Decision<Integer> chooseByPosition() {
        if (!sample.any(row -> row.isNumber(next) || row.text(next).matches(MEANT_AS_WEIGHT))) {
            return none();
        }
        return holdsTimestamps(next) ? disputed(next) : takeNextColumn();
    }

    private boolean holdsTimestamps(int column) {
        return sample.all(row -> row.text(column).matches(TIMESTAMP));
    }

    private Decision<Integer> takeNextColumn() {
        return ends.withThird(next).firstUnusedColumn(layout).isPresent() ? assumed(next) : Decision.settled(next);
    }

    private Decision<Integer> assumed(int column) {
        return Decision.assumed(column, "the column " + layout.describe(column) + " as the weight");
    }

    private Decision<Integer> none() {
        boolean hasNumbers = layout.filledColumns()
                .anyMatch(column -> !ends.uses(column)
                        && !(column < next
                                && layout.hasHeader()
                                && layout.name(column).isRowIndex())
                        && sample.any(row -> row.isNumber(column)));
        return hasNumbers || sample.isFilled(next)
                ? Decision.assumed(-1, "no column as the weight, so each edge weighs 1")
                : Decision.settled(-1);
    }

    private Decision<Integer> disputed(int... columns) {
        int likeliest = IntStream.of(columns)
                .filter(column -> layout.name(column).has(TIME))
                .findFirst()
                .orElse(columns[0]);
        String listed =
                IntStream.of(columns).limit(3).mapToObj(layout::describe).collect(Collectors.joining(" or "));
        return Decision.disputed(
                -1,
                "the file does not settle whether the weight is the column " + listed
                        + (columns.length > 3 ? " or another" : "") + " (" + layout.listColumns() + "): give "
                        + layout.option(ends.first(), ends.second(), likeliest) + " or the like, or "
                        + layout.option(ends.first(), ends.second()) + " for no weights");
    }
}
