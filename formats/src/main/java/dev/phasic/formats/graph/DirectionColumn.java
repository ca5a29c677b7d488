package dev.phasic.formats.graph;

import dev.phasic.formats.table.ColumnName;
import dev.phasic.formats.table.Columns;
import dev.phasic.formats.table.Layout;
import dev.phasic.formats.table.Sample;
import dev.phasic.formats.text.Fields;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The column that says which edges lead both ways, such as Gephi's {@code Type} or GTFS's {@code is_bidirectional}.
 *
 * @param column the column, or -1 if there is none
 * @param leadsBothWays for each recognised value in lower case, whether it marks an edge as two-way
 */
record DirectionColumn(int column, String name, Map<String, Boolean> leadsBothWays) {
    private static final Set<String> ONE_WAY = ColumnName.setOf("oneway directed unidirectional");
    private static final Set<String> TWO_WAY =
            ColumnName.setOf("twoway bothways undirected bidirectional bidirected reversible");
    private static final Set<String> DIRECTION = ColumnName.setOf("direction dir directionality");
    private static final Set<String> YES = ColumnName.setOf("1 1.0 true t yes y");
    private static final Set<String> NO = ColumnName.setOf("0 0.0 false f no n");

    static DirectionColumn find(Layout layout, Columns used) {
        for (int column = 0; column < layout.names().size(); column++) {
            ColumnName name = layout.name(column);
            String flag = String.join("", name.words()).replaceFirst("^is", "");
            var meanings = new HashMap<String, Boolean>();
            if (used.uses(column)) {
                continue;
            } else if (ONE_WAY.contains(flag) || TWO_WAY.contains(flag)) {
                YES.forEach(value -> meanings.put(value, TWO_WAY.contains(flag)));
                NO.forEach(value -> meanings.put(value, ONE_WAY.contains(flag)));
                // OpenStreetMap leaves the tag off a street that is not one-way.
                meanings.put("", flag.equals("oneway"));
            } else if (hasDirectionWords(name, layout.sample(), column)) {
                TWO_WAY.forEach(value -> meanings.put(value, true));
                ONE_WAY.forEach(value -> meanings.put(value, false));
                meanings.putAll(Map.of("both", true, "mutual", true, "forward", false, "", false));
                meanings.putAll(Map.of("<->", true, "->", false));
            } else if (name.is(Set.of("direction")) && layout.sample().all(isIn(column, "0|1"))) {
                // In GTFS, 0 and 1 are the two directions of a route, so each edge is one-way. If a later row has -1,
                // the column is a road network's code after all, and that unknown value is refused.
                meanings.putAll(Map.of("0", false, "1", false, "", false));
            } else if (!hasUnknownCode(name, layout.sample(), column)) {
                continue;
            }
            return new DirectionColumn(column, name.quoted(), meanings);
        }
        return new DirectionColumn(-1, "", Map.of());
    }

    private static boolean hasDirectionWords(ColumnName name, Sample sample, int column) {
        return (name.has(DIRECTION) || name.is(Set.of("type", "edgetype")))
                && sample.any(row -> {
                    String value = valueIn(row, column);
                    return ONE_WAY.contains(value)
                            || TWO_WAY.contains(value)
                            || (name.has(DIRECTION) && value.matches("both|<->"));
                });
    }

    /**
     * Returns whether the column gives directions in a code that is not supported: -1, 0 and 1, or FT and TF, or a cost
     * for the reverse direction, as road networks do. A directed reading of such a file is refused.
     */
    private static boolean hasUnknownCode(ColumnName name, Sample sample, int column) {
        return (name.is(DIRECTION)
                        && sample.all(isIn(column, "-1|0|1|FT|TF|B|"))
                        && sample.any(isIn(column, "0|FT|TF")))
                || (name.has(Set.of("reverse")) && name.isWeight() && sample.isFilled(column));
    }

    private static Predicate<Fields> isIn(int column, String values) {
        return row -> row.text(column).matches(values);
    }

    private static String valueIn(Fields row, int column) {
        String value = row.lowerCase(column);
        return value.length() < "two way".length()
                ? value
                : value.replace("-", "").replace("_", "").replace(" ", "");
    }

    /** Returns whether a row's edge leads both ways, or refuses a value whose meaning is not known. */
    boolean isTwoWay(Fields row) {
        Boolean isTwoWay = leadsBothWays.get(valueIn(row, column));
        if (isTwoWay == null) {
            throw row.error("the column " + name + " says which ways an edge leads, but its value '" + row.text(column)
                    + "' cannot be obeyed: use a column 'oneway' of yes and no, or rename this one to have it ignored");
        }
        return isTwoWay;
    }
}
