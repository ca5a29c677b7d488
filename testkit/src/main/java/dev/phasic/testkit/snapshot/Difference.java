package dev.phasic.testkit.snapshot;

/** Where two results first differ, as a Java expression, and what each has there. */
public record Difference(String place, String first, String second) {
    /** Returns the place, and a line for each of the two runs. */
    public String describe(Object firstRun, Object secondRun) {
        return place + "\n  " + firstRun + " gave " + first + "\n  " + secondRun + " gave " + second;
    }
}
