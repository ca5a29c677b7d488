package dev.phasic.formats.table;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The columns that a reader uses.
 *
 * @param third the column of a weight or a height, or -1
 */
public record Columns(int first, int second, int third, Source source) {
    /** How the first two columns were chosen. */
    public enum Source {
        USER,

        /** By their names, which match the vocabulary better than any other pair does. */
        NAMES,

        /** By their names, but another pair matches equally well, as when a table has both ids and labels. */
        TIED_NAMES,

        /** By a guess: they are the leading columns, or their names are only a weak hint. */
        GUESS
    }

    /** Proposes the columns that the user asked for, or those with the usual names, or else the leading ones. */
    public static Decision<Columns> propose(Layout layout, List<String> asked, Vocabulary vocabulary) {
        if (asked.size() == 1 || asked.size() > 3) {
            return Decision.disputed(leading(layout, vocabulary), "give two or three columns, not " + asked.size());
        } else if (!asked.isEmpty()) {
            return asked(layout, asked);
        }
        return Decision.settled(vocabulary
                .find(layout.names())
                .map(match -> new Columns(match.first(), match.second(), -1, sourceOf(match, layout, vocabulary)))
                .orElseGet(() -> leading(layout, vocabulary)));
    }

    private static Decision<Columns> asked(Layout layout, List<String> asked) {
        int[] found = asked.stream().mapToInt(column -> find(layout, column)).toArray();
        var columns = new Columns(found[0], found[1], found.length > 2 ? found[2] : -1, Source.USER);
        for (int i = 0; i < found.length; i++) {
            if (found[i] < 0) {
                return Decision.disputed(
                        columns,
                        "there is no column '" + asked.get(i) + "'"
                                + (layout.hasHeader() ? ": " + layout.listColumns() : " in the first rows"));
            }
        }
        return Decision.settled(columns);
    }

    /**
     * Returns the index of a column that is given by its number from 1 or by its name, or -1 if no column has that
     * name. An exact match of the name is preferred to one that ignores case.
     */
    public static int find(Layout layout, String column) {
        List<String> names = layout.names().stream().map(ColumnName::text).toList();
        if (ColumnName.isNumber(column)) {
            return Integer.parseInt(column) - 1;
        }
        return names.contains(column)
                ? names.indexOf(column)
                : IntStream.range(0, names.size())
                        .filter(name -> names.get(name).equalsIgnoreCase(column))
                        .findFirst()
                        .orElse(-1);
    }

    private static Source sourceOf(Vocabulary.Match match, Layout layout, Vocabulary vocabulary) {
        List<ColumnName> names = layout.names();
        // In "drug,target,source" the source is where the fact came from, and the edge starts in the first column.
        boolean skipsData = names.subList(0, Math.min(match.first(), match.second())).stream()
                .anyMatch(name -> !name.isRowIndex() && !name.isAttribute());
        boolean isWeakMatch = match.fit() == Vocabulary.Fit.LOOSE || match.first() > match.second();
        // R calls its columns V1, V2, V3 and so on, whatever they hold.
        boolean isSeries = match.fit() == Vocabulary.Fit.TWINS
                && layout.name(match.second() + 1).isSiblingOf(names.get(match.second()));
        if (isSeries || (isWeakMatch && skipsData && !vocabulary.numeric())) {
            return Source.GUESS;
        }
        return vocabulary.hasEquallyGoodMatch(match, names) ? Source.TIED_NAMES : Source.NAMES;
    }

    private static Columns leading(Layout layout, Vocabulary vocabulary) {
        // A table need not start in a spreadsheet's first column.
        int[] filled = IntStream.range(0, layout.sample().width())
                .filter(column -> layout.sample().any(row -> row.has(column)))
                .limit(Sample.ROWS)
                .toArray();
        int[] data = vocabulary.numeric() ? quantities(layout, filled) : withoutIndex(layout, filled);
        data = data.length >= 2 ? data : filled;
        int first = data.length == 0 ? 0 : data[0];
        return new Columns(first, data.length < 2 ? first + 1 : data[1], -1, Source.GUESS);
    }

    /** Drops the leading columns of labels, ids and times, which may come before the coordinates. */
    private static int[] quantities(Layout layout, int[] columns) {
        return IntStream.of(columns)
                .dropWhile(column -> layout.sample().all(row -> isLabel(row.text(column)))
                        || (layout.hasHeader()
                                && !layout.name(column).text().equalsIgnoreCase("x")
                                && (layout.name(column).isRowIndex()
                                        || layout.name(column).isIdTimeOrLabel())))
                .toArray();
    }

    private static boolean isLabel(String cell) {
        return cell.matches("(?is)(?!nan$|inf$|infinity$|n/?a$)\\p{L}.*");
    }

    private static int[] withoutIndex(Layout layout, int[] columns) {
        Sample sample = layout.sample();
        int[] rest = IntStream.of(columns)
                .dropWhile(column -> layout.hasHeader()
                        && (layout.name(column).isTime()
                                || (isIndex(layout.name(column)) && sample.isDistinct(column))))
                .toArray();
        if (rest.length < 2
                || rest.length == columns.length
                || layout.name(columns[0]).words().isEmpty()) {
            return rest;
        }
        // In "id,parent,weight" the id is an endpoint and not a row index. The signs are that the next column refers to
        // the ids, and that the column after it holds something else.
        List<String> ids = sample.values(columns[0]);
        boolean idIsEnd = layout.name(rest[1]).isAttribute()
                || layout.name(rest[1]).isWeight()
                || (sample.most(row -> ids.contains(row.text(rest[0])))
                        && Collections.disjoint(sample.values(rest[1]), ids));
        return idIsEnd ? columns : rest;
    }

    private static boolean isIndex(ColumnName name) {
        return name.isRowIndex() && !name.text().equals("x");
    }

    public Columns withThird(int column) {
        return new Columns(first, second, column, source);
    }

    public boolean uses(int column) {
        return column == first || column == second || column == third;
    }

    /** Returns the first column that holds data and is not used. An unnamed index column does not count as data. */
    public OptionalInt firstUnusedColumn(Layout layout) {
        return layout.filledColumns()
                .filter(column -> !uses(column)
                        && !(column == 0
                                && layout.hasHeader()
                                && layout.name(0).words().isEmpty()))
                .findFirst();
    }

    /**
     * Returns whether the first two columns were a guess while other columns hold data too. The user must then be told
     * which were taken.
     */
    public boolean isGuessAmongSeveral(Layout layout) {
        return (source == Source.GUESS || source == Source.TIED_NAMES)
                && firstUnusedColumn(layout).isPresent();
    }

    /** Returns the start of a note that says which two columns were taken. */
    public String describe(Layout layout, Vocabulary vocabulary) {
        return "took the columns " + layout.describe(first) + " and " + layout.describe(second) + " as "
                + vocabulary.role();
    }

    /**
     * Returns the decision to use these columns, for a caller that has no evidence against them. If they were a guess
     * among several, the decision has a note that points the user to {@code option}.
     */
    public Decision<Columns> undisputed(Layout layout, Vocabulary vocabulary, String option) {
        return isGuessAmongSeveral(layout)
                ? Decision.assumed(this, describe(layout, vocabulary) + "; see " + option)
                : Decision.settled(this);
    }
}
