package dev.phasic.formats.table;

/**
 * What came of weighing a file's evidence on one question, such as its separator or its columns. {@link Table#follow}
 * acts on it.
 *
 * @param choice the reading, which is not used if it is disputed
 * @param remark the note on an assumed reading, or the cause and the cure of a refusal
 */
public record Decision<T>(T choice, Outcome outcome, String remark) {
    /** How far the file supports the reading. */
    public enum Outcome {
        /** The file or the user settles the question, or there is no other reading. */
        SETTLED,

        /** The file says nothing, so the default is taken and the user is told. */
        ASSUMED,

        /** The file speaks against the default, or for two readings, so it is refused. */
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
