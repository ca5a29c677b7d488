package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.Header;
import dev.phasic.formats.RowOptions;
import java.util.Locale;
import java.util.function.BiFunction;

/** The options that override the detected columns, separator and header of a file of rows. */
final class RowFlags {
    private final Job job;
    private final Option<String> columns;
    private final Option<String> separator;
    private final Option<Boolean> header;
    private final BiFunction<RowOptions, String[], RowOptions> withColumns;

    /** Makes the options for rows of which two or three columns are used. */
    RowFlags(Job job, String prefix, String rows) {
        this(
                job,
                prefix,
                rows,
                job.syntax.option(
                        prefix + "columns",
                        "A,B[,C]",
                        String.class,
                        "The columns of " + rows + ", by name or number from 1."),
                RowOptions::withColumns);
    }

    /** Makes the options for rows that are vectors. */
    static RowFlags ofVectors(Job job, String prefix, String rows) {
        String description = "The columns of " + rows + "' numbers: names, numbers from 1, or ranges such as 2-785.";
        Option<String> columns = job.syntax.option(prefix + "columns", "A,B-C", String.class, description);
        return new RowFlags(job, prefix, rows, columns, RowOptions::withVectorColumns);
    }

    private RowFlags(
            Job job,
            String prefix,
            String rows,
            Option<String> columns,
            BiFunction<RowOptions, String[], RowOptions> withColumns) {
        this.job = job;
        this.columns = columns;
        this.withColumns = withColumns;
        separator = job.syntax.option(
                prefix + "separator",
                "C",
                String.class,
                "What separates " + rows + "' fields: a character, tab or space.");
        header = job.syntax
                .flag(prefix + "header", "Say whether " + rows + " have a header, if the guess is wrong.")
                .negatable();
    }

    boolean isAnyGiven() {
        return columns.isGiven() || separator.isGiven() || header.isGiven();
    }

    RowOptions options() {
        RowOptions options = RowOptions.guess()
                .withNotes(job.console::note)
                .withHeader(!header.isGiven() ? Header.GUESS : header.isOn() ? Header.PRESENT : Header.ABSENT);
        try {
            options = separator.isGiven() ? options.withSeparator(symbol(separator.get())) : options;
            return columns.isGiven()
                    ? withColumns.apply(options, columns.get().strip().split("\\s*,\\s*", -1))
                    : options;
        } catch (IllegalArgumentException e) {
            throw job.badUsage(String.valueOf(e.getMessage()));
        }
    }

    private char symbol(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            default -> {
                job.require(name.length() == 1, "a separator is one character, tab or space, not '" + name + "'");
                yield name.charAt(0);
            }
        };
    }
}
