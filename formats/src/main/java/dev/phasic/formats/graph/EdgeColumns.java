package dev.phasic.formats.graph;

import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Decision;
import dev.phasic.formats.table.Decision.Outcome;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Vocabulary;
import dev.phasic.formats.table.Vocabulary.Pair;
import java.util.List;
import java.util.Optional;

/** Decides on the columns of an edge's ends and its weight. */
final class EdgeColumns {
    static final Vocabulary ENDS = new Vocabulary(
            "the ends",
            false,
            List.of(
                    Pair.of(ColumnName.NEO4J_START, ColumnName.NEO4J_END),
                    Pair.of("source", "target"),
                    Pair.of("from", "to"),
                    Pair.of("source from src origin orig sender", "target to dst dest destination receiver recipient"),
                    Pair.of("subject", "object")),
            ColumnName.setOf("lat lon lng latitude longitude x y weight count"));

    private EdgeColumns() {}

    /**
     * Checks the proposed endpoint columns against the file, and adds the weight column if {@code weighted}. If no
     * weights are wanted, an ambiguous weight column is not an error.
     */
    static Decision<Columns> decide(Layout layout, Columns ends, boolean weighted) {
        if (ends.source() == Columns.Source.GUESS && LookAlikes.isIncidenceMatrix(layout, ends)) {
            return Decision.disputed(
                    ends,
                    "this looks like a matrix (" + layout.listColumns() + "): convert it to one edge per row, or give "
                            + layout.option(ends.first(), ends.second()) + " if those are the ends");
        }
        Optional<Columns> rival = RivalEnds.find(layout, ends);
        if (rival.isPresent()) {
            return Decision.disputed(ends, describe(layout, ends, rival.get()));
        }
        Decision<Integer> weight = new WeightColumn(layout, ends).choose();
        Columns all = ends.withThird(weight.choice());
        if (weighted && weight.outcome() == Outcome.DISPUTED) {
            return Decision.disputed(all, weight.remark());
        }
        Columns used = weighted ? all : ends.withThird(-1);
        String onWeight = weighted && weight.outcome() == Outcome.ASSUMED ? weight.remark() : "";
        if (all.isGuessAmongSeveral(layout)) {
            String onEnds = all.describe(layout, ENDS);
            return Decision.assumed(used, onEnds + (onWeight.isEmpty() ? "" : ", and " + onWeight) + "; see --columns");
        }
        return onWeight.isEmpty()
                ? Decision.settled(used)
                : Decision.assumed(used, "took " + onWeight + "; see --columns");
    }

    private static String describe(Layout layout, Columns ends, Columns rival) {
        return "the columns " + layout.describe(rival.first()) + " and " + layout.describe(rival.second())
                + " look more like the ends of edges than " + layout.describe(ends.first()) + " and "
                + layout.describe(ends.second()) + " (" + layout.listColumns() + "): give "
                + layout.option(rival.first(), rival.second()) + " or " + layout.option(ends.first(), ends.second())
                + ", with any weight as a third";
    }
}
