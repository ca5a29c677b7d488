package dev.phasic.formats.graph;

import dev.phasic.formats.FileException;
import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Table;
import dev.phasic.formats.table.Vocabulary;
import dev.phasic.formats.table.Vocabulary.Pair;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the columns of an edge's ends, its weight and its direction. */
final class EdgeColumns {
    static final Vocabulary ENDS = new Vocabulary(
            "the ends",
            false,
            List.of(
                    Pair.of("source", "target"),
                    Pair.of("from", "to"),
                    Pair.of("source from src origin orig sender", "target to dst dest destination receiver recipient")),
            ColumnName.setOf("lat lon lng latitude longitude x y weight count"));

    /** A Python dictionary, or a number with a slip in it, which must be refused and not passed over. */
    private static final String MEANT_AS_WEIGHT = "\\{'.*|[-+$]?\\d[\\d.,]*[a-zA-Z%]{0,2}";

    private EdgeColumns() {}

    static Columns choose(Table table, boolean weighted) throws FileException {
        Columns ends = Columns.choose(table, ENDS);
        if (ends.source() == Columns.Source.USER) {
            if (weighted && ends.third() < 0) {
                noteWeight(table, ends);
            }
            return weighted ? ends : ends.withThird(-1);
        }
        int named = namedWeight(table, ends);
        Columns columns = ends.withThird(named >= 0 ? named : nextQuantity(table, ends));
        if (ends.source() == Columns.Source.POSITION) {
            columns.noteChoice(table, ENDS.role());
        }
        if (weighted && named < 0) {
            noteWeight(table, columns);
        }
        return weighted ? columns : ends;
    }

    private static void noteWeight(Table table, Columns columns) {
        int next = Math.max(columns.first(), columns.second()) + 1;
        if (columns.third() >= 0 && table.sample().width() > next + 1) {
            table.note("took the column " + table.describe(next) + " as the weight");
        } else if (columns.third() < 0 && table.sample().any(row -> row.has(next))) {
            table.note("took no column as the weight, so each edge weighs 1; see --columns");
        }
    }

    /** A whole name such as {@code cost} is surer than a word in one, such as {@code cost_usd}. */
    private static int namedWeight(Table table, Columns ends) {
        for (boolean whole : new boolean[] {true, false}) {
            for (String word : ColumnName.WEIGHT_WORDS) {
                for (int column = 0; column < table.names().size(); column++) {
                    ColumnName name = table.name(column);
                    boolean fits = whole
                            ? name.is(Set.of(word))
                            : name.has(Set.of(word))
                                    && !name.isNoQuantity()
                                    && table.sample().isNumeric(column);
                    if (fits && !ends.uses(column)) {
                        return column;
                    }
                }
            }
        }
        return -1;
    }

    private static int nextQuantity(Table table, Columns ends) {
        int next = Math.max(ends.first(), ends.second()) + 1;
        boolean holdsNumbers = table.hasHeader()
                ? table.sample().most(row -> row.isNumber(next))
                : table.sample().any(row -> row.isNumber(next) || row.text(next).matches(MEANT_AS_WEIGHT));
        return Math.abs(ends.first() - ends.second()) == 1
                        && holdsNumbers
                        && !table.name(next).isNoQuantity()
                ? next
                : -1;
    }

    /** Returns the column in which Gephi says whether an edge is {@code Undirected}, or -1. */
    static int direction(Table table) {
        return IntStream.range(0, table.names().size())
                .filter(column -> table.name(column).is(Set.of("type")))
                .filter(column ->
                        table.sample().any(row -> row.lowerCase(column).matches("(un)?directed")))
                .findFirst()
                .orElse(-1);
    }
}
