package dev.phasic.formats.table;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.Fields;
import dev.phasic.formats.text.Notation;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Collects evidence on whether a set of numbers uses decimal points or decimal commas, and so decides whether
 * {@code 1,420} among them is 1420 or 1.42.
 */
@SuppressWarnings("EnumOrdinal") // The ordinal only indexes an array.
public final class DecimalMarks {
    private final Table table;
    private final Layout layout;
    private final String what;
    private final String where;

    /** The earliest value in each notation. */
    private final AtomicReferenceArray<Example> examples = new AtomicReferenceArray<>(Notation.values().length);

    private record Example(long line, String text) {}

    /** Starts with no evidence. Messages call one number {@code what}, and the place of the numbers {@code where}. */
    public DecimalMarks(Table table, String what, String where) {
        this.table = table;
        layout = table.layout();
        this.what = what;
        this.where = where;
    }

    /** Returns the notation of a row's number, and records the number if it is the earliest seen in that notation. */
    public Notation observe(Fields row, int column) {
        Notation notation = Notation.of(row.bytes(), row.start(column), row.end(column));
        Example earliest = examples.get(notation.ordinal());
        if (earliest == null || row.lineNumber() < earliest.line) {
            examples.accumulateAndGet(
                    notation.ordinal(),
                    new Example(row.lineNumber(), row.quote(column)),
                    (old, own) -> old == null || own.line < old.line ? own : old);
        }
        return notation;
    }

    /**
     * Returns the ambiguous notation, if any, whose mark the other numbers show to be a thousands separator. Numbers in
     * that notation were read as decimals, and must be multiplied by 1,000.
     */
    public Optional<Notation> notationOfThousands() throws FileException {
        boolean hasPoints = has(Notation.DECIMAL_POINT);
        boolean hasCommas = has(Notation.DECIMAL_COMMA);
        if (hasPoints && hasCommas) {
            throw mixedMarksError(Notation.DECIMAL_POINT, Notation.DECIMAL_COMMA);
        } else if (hasPoints || hasCommas) {
            return Optional.of(hasPoints ? Notation.AMBIGUOUS_COMMA : Notation.AMBIGUOUS_POINT);
        } else if (has(Notation.AMBIGUOUS_POINT) && has(Notation.AMBIGUOUS_COMMA)) {
            throw mixedMarksError(Notation.AMBIGUOUS_POINT, Notation.AMBIGUOUS_COMMA);
        } else if (has(Notation.AMBIGUOUS_COMMA) && layout.separator().isComma()) {
            Example ambiguous = example(Notation.AMBIGUOUS_COMMA);
            throw table.error(
                    ambiguous.line,
                    "the comma in the " + what + " " + ambiguous.text
                            + " may mark thousands or decimals, and no other value shows which: remove it");
        }
        // Files separated by semicolons usually come from countries that write a decimal comma, where a point separates
        // thousands. So reading the point as decimal deserves a note there.
        if (has(Notation.AMBIGUOUS_COMMA)
                || (has(Notation.AMBIGUOUS_POINT) && layout.separator().symbol() == ';')) {
            table.note("took the marks in " + where + " as decimal, not as thousands");
        }
        return Optional.empty();
    }

    public boolean has(Notation notation) {
        return examples.get(notation.ordinal()) != null;
    }

    private Example example(Notation notation) {
        return examples.get(notation.ordinal());
    }

    private FileException mixedMarksError(Notation one, Notation other) {
        boolean isInOrder = example(one).line < example(other).line;
        Example earlier = example(isInOrder ? one : other);
        Example later = example(isInOrder ? other : one);
        return table.error(
                later.line,
                "the " + what + "s mix decimal points and commas, as in " + earlier.text + " and " + later.text);
    }
}
