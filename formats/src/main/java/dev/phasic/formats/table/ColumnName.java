package dev.phasic.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column's name, and the words in it.
 *
 * @param words in lower case: {@code FromNode2 (id)} has from, node, 2 and id
 */
public record ColumnName(String text, List<String> words) {
    /** The words for an edge's weight, the surest first. */
    public static final List<String> WEIGHT_WORDS = List.of(("weight cost length distance value weights wt w dist len"
                    + " capacity duration traveltime km meters metres miles minutes")
            .split(" ", -1));

    static final Set<String> WEIGHTS = Set.copyOf(WEIGHT_WORDS);

    private static final int MAX_CHARS = 200;
    private static final Pattern BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private static final Set<String> IDS = setOf("id ids fid gid oid uid uuid objectid key index idx nr no row rowid");
    private static final Set<String> TIMES = setOf(
            "time timestamp timeset ts date datetime day month year epoch unixtime created updated since when valid");
    private static final Set<String> KINDS =
            setOf("type kind class category label name code status relation color colour note comment unit units port");

    /** What pandas, R, databases and GIS programs call a column that counts the rows. */
    private static final Pattern ROW_INDEX = Pattern.compile("|unnamed \\d+|x|1|level 0|field 1|nr|no|n|num|number"
            + "|((edge|link|arc|row|record|line|point|object|feature|ogc) ?)?([fgoe]?id|index|idx)"
            + "|row( names?| num(ber)?)?");

    public static ColumnName of(String text) {
        return new ColumnName(
                text,
                BREAK.splitAsStream(text.substring(0, Math.min(MAX_CHARS, text.length())))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .toList());
    }

    /** Returns the words of a list that spaces part. */
    public static Set<String> setOf(String words) {
        return Set.of(words.split(" ", -1));
    }

    /** Tells whether the whole name is one of these words. */
    public boolean is(Set<String> wanted) {
        return wanted.contains(String.join("", words));
    }

    public boolean has(Set<String> wanted) {
        return words.stream().anyMatch(wanted::contains);
    }

    List<String> without(Set<String> unwanted) {
        return words.stream().filter(word -> !unwanted.contains(word)).toList();
    }

    boolean isRowIndex() {
        return ROW_INDEX.matcher(String.join(" ", words)).matches();
    }

    boolean isTime() {
        return has(TIMES);
    }

    /** Tells whether the column holds an id, a time, a type or a label, and so no quantity. */
    public boolean isNoQuantity() {
        return has(IDS) || has(TIMES) || has(KINDS);
    }

    /** Tells whether the column says something about a thing, and so does not say which thing. */
    boolean isAttribute() {
        return isTime() || (has(KINDS) && !has(Set.of("name", "label", "code")));
    }
}
