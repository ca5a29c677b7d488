package dev.phasic.strings.internal.search;

/**
 * What a search for one pattern finds.
 *
 * @param length the length of the pattern's longest prefix that occurs
 * @param start the suffix-array index of the first suffix that starts with the whole pattern; the empty suffix counts
 *     as index -1
 * @param end the index after the last such suffix
 */
public record Match(int length, int start, int end) {
    public static Match partial(int length) {
        return new Match(length, 0, 0);
    }

    public static Match everywhere(int textLength) {
        return new Match(0, -1, textLength);
    }

    public int count() {
        return end - start;
    }
}
