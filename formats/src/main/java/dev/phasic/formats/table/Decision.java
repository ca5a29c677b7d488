package dev.phasic.formats.table;

/**
 * The answer to one question about a file's layout, such as its separator or its columns, and how certain that answer
 * is. {@link Table#follow} acts on it.
 *
 * @param choice the answer, which is not used if it is disputed
 * @param remark the note for an assumed answer, or for a disputed one the error message, which says how to fix it
 */
public record Decision<T>(T choice, Outcome outcome, String remark) {
    /** How well the file supports the answer. */
    public enum Outcome {
        /** The file or the user determines the answer, or no other answer is possible. */
        SETTLED,

        /** The file gives no evidence, so the default is taken and the user gets a note. */
        ASSUMED,

        /** The file contradicts the default, or supports two answers, so it is refused. */
        DISPUTED
    }

    public static <T> Decision<T> settled(T choice) {
        return new Decision<>(choice, Outcome.SETTLED, "");
    }

    public static <T> Decision<T> assumed(T choice, String note) {
        return new Decision<>(choice, Outcome.ASSUMED, note);
    }

    public static <T> Decision<T> disputed(T choice, String cause) {
        return new Decision<>(choice, Outcome.DISPUTED, cause);
    }
}
