package dev.phasic.cli;

import dev.phasic.cli.syntax.Option;
import dev.phasic.formats.Header;
import dev.phasic.formats.RowOptions;
import java.util.Locale;

/** The options that overrule the guesses about a file of rows. */
final class RowFlags {
    private final Job job;
    private final Option<String> columns;
    private final Option<String> separator;
    private final Option<Boolean> header;

    RowFlags(Job job, String prefix, String rows) {
        this.job = job;
        columns = job.syntax.option(
                prefix + "columns", "A,B[,C]", String.class, "The columns of " + rows + ", by name or number from 1.");
        separator = job.syntax.option(
                prefix + "separator", "C", String.class, "What parts " + rows + "' fields: a character, tab or space.");
        header = job.syntax
                .flag(prefix + "header", "Say whether " + rows + " have a header, if the guess is wrong.")
                .negatable();
    }

    RowOptions options() {
        RowOptions options = RowOptions.guess()
                .withNotes(job.console::note)
                .withHeader(!header.isGiven() ? Header.GUESS : header.isOn() ? Header.PRESENT : Header.ABSENT);
        try {
            options = separator.isGiven() ? options.withSeparator(symbol(separator.get())) : options;
            return columns.isGiven() ? options.withColumns(columns.get().strip().split("\\s*,\\s*", -1)) : options;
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
