package dev.phasic.formats.table;

import dev.phasic.formats.RowOptions;

/**
 * Handles a header that has no name for the first column. R writes nothing above its row names, and neither does a
 * printed data frame, so the header has one name fewer than the rows have fields.
 */
final class UnnamedIndex {
    private UnnamedIndex() {}

    /**
     * Puts an empty name before the others if the rows start with such an index.
     *
     * @param isIndented whether the header starts with spaces, as that of a printed data frame does
     */
    static Decision<Layout> add(Layout layout, boolean isIndented, RowOptions options) {
        Sample sample = layout.sample();
        boolean isOneShort = layout.hasHeader()
                && sample.size() > 0
                && sample.all(row -> row.count() == layout.names().size() + 1);
        if (!isOneShort || !sample.isDistinct(0) || !startsWithIndex(layout, isIndented)) {
            return Decision.settled(layout);
        }
        var indexed = new Layout(layout.separator(), layout.namesWithUnnamedIndex(), sample);
        return sample.row(0).isQuoted(0) || !options.columns().isEmpty()
                ? Decision.settled(indexed)
                : Decision.assumed(indexed, "the header is one name short, so took the first column as a row index");
    }

    private static boolean startsWithIndex(Layout layout, boolean isIndented) {
        Sample sample = layout.sample();
        if (sample.all(row -> row.isQuoted(0) && row.isNumber(0) && !(row.isQuoted(1) && row.isNumber(1)))) {
            return true;
        }
        boolean counts = sample.isConsecutiveFrom(0, 1) || (isIndented && sample.isConsecutiveFrom(0, 0));
        boolean endsInWeight = layout.names().size() == 2
                && sample.any(row -> row.isNumber(2) && row.text(2).matches(".*[.,].*"))
                && sample.all(row -> !row.text(1).matches("[-+\\d]*[.,]\\d*"));
        return (counts || sample.all(row -> row.isQuoted(0) && !row.isQuoted(1))) && !endsInWeight;
    }
}
