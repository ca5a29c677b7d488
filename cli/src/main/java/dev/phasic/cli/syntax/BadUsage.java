package dev.phasic.cli.syntax;

/** A mistake in the command line. */
@SuppressWarnings("serial")
public final class BadUsage extends RuntimeException {
    private final String advice;

    /**
     * Creates the exception from a description of the mistake, any lines of suggestions, and the command whose help to
     * recommend, such as {@code phasic bfs}.
     */
    public BadUsage(String message, String suggestions, String command) {
        super(message);
        advice = suggestions + "Try '" + command + " --help'.";
    }

    /** Returns what to print below the message. */
    public String advice() {
        return advice;
    }
}
