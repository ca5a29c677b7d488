package dev.phasic.formats;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Options for reading a file of rows, for cases where the reader would guess its layout wrongly. Instances are
 * immutable.
 *
 * <pre>{@code
 * var options = RowOptions.guess().withSeparator('|').withColumns("caller", "callee", "minutes");
 * GraphFile calls = GraphFile.readRows(Path.of("calls.txt"), options);
 * }</pre>
 */
public final class RowOptions {
    private static final char GUESSED = 0;

    private final Header header;
    private final char separator;
    private final List<String> columns;
    private final Consumer<String> notes;

    private RowOptions(Header header, char separator, List<String> columns, Consumer<String> notes) {
        this.header = header;
        this.separator = separator;
        this.columns = columns;
        this.notes = notes;
    }

    /** Returns the options that leave everything to be guessed from the first rows. */
    public static RowOptions guess() {
        return new RowOptions(Header.GUESS, GUESSED, List.of(), note -> {});
    }

    /** Says whether there is a header. */
    public RowOptions withHeader(Header presence) {
        return new RowOptions(Objects.requireNonNull(presence, "header"), separator, columns, notes);
    }

    /**
     * Sets the character that separates the fields. A space stands for any run of white space.
     *
     * @throws IllegalArgumentException if it is a quote, a line end, or not ASCII
     */
    public RowOptions withSeparator(char symbol) {
        if (symbol > '~' || "\0\"\r\n".indexOf(symbol) >= 0) {
            throw new IllegalArgumentException(
                    "a separator is an ASCII character other than a quote or a line end, not '" + symbol + "'");
        }
        return new RowOptions(header, symbol, columns, notes);
    }

    /**
     * Says which columns to use, each by its name in the header, in any letter case, or by its number from 1. They are
     * an edge's two ends and perhaps its weight, or a point's x and y.
     *
     * @throws IllegalArgumentException unless there are two or three
     */
    public RowOptions withColumns(String... namesOrNumbers) {
        if (namesOrNumbers.length < 2 || namesOrNumbers.length > 3) {
            throw new IllegalArgumentException("give two or three columns, not " + namesOrNumbers.length);
        }
        return new RowOptions(header, separator, List.of(namesOrNumbers), notes);
    }

    /**
     * Says which columns hold a vector's numbers. Each is a name, a number from 1, or a range of numbers such as {@code
     * 2-785}.
     *
     * @throws IllegalArgumentException if there are none
     */
    public RowOptions withVectorColumns(String... namesNumbersOrRanges) {
        if (namesNumbersOrRanges.length == 0) {
            throw new IllegalArgumentException("give at least one column");
        }
        return new RowOptions(header, separator, List.of(namesNumbersOrRanges), notes);
    }

    /** Sets a listener that receives a message for each guess made in reading, such as which columns were taken. */
    public RowOptions withNotes(Consumer<String> listener) {
        return new RowOptions(header, separator, columns, Objects.requireNonNull(listener, "listener"));
    }

    /** Returns whether there is a header. */
    public Header header() {
        return header;
    }

    /** Returns the separator, unless it is to be guessed. */
    public Optional<Character> separator() {
        return separator == GUESSED ? Optional.empty() : Optional.of(separator);
    }

    /** Returns the columns, or none if they are to be guessed. */
    public List<String> columns() {
        return columns;
    }

    /** Returns the listener for notes. */
    public Consumer<String> notes() {
        return notes;
    }
}
