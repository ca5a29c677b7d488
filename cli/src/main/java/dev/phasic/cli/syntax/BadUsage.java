package dev.phasic.cli.syntax;

/** A mistake in the command line. */
@SuppressWarnings("serial")
public final class BadUsage extends RuntimeException {
    private final String advice;

    /** Takes the mistake, any lines of suggestions, and the words that call the command. */
    public BadUsage(String message, String suggestions, String command) {
        super(message);
        advice = suggestions + "Try '" + command + " --help'.";
    }

    /** Returns what to print below the message. */
    public String advice() {
        return advice;
    }
}
