package dev.phasic.formats.table;

import dev.phasic.formats.text.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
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

    /** The one word in the name of Neo4j's column for the start of a relationship, whatever else the name has. */
    public static final String NEO4J_START = ":start_id";

    /** The same for the end. */
    public static final String NEO4J_END = ":end_id";

    private static final Pattern NEO4J = Pattern.compile("(?i:[^:]*:(START|END)_ID(?:\\(.*\\))?)|_(start|end)");
    private static final Set<String> WEIGHTS = Set.copyOf(WEIGHT_WORDS);
    private static final Set<String> DISTANCES =
            setOf("distance distances dist length len cost duration traveltime km meters metres miles minutes");

    /** The words that number the first and the second of two like columns. */
    private static final Set<String> NUMBERINGS = Set.of("1 2", "0 1", "a b", "i j", "left right", "first second");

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
        Matcher neo4j = NEO4J.matcher(text);
        if (neo4j.matches()) {
            boolean isStart = "start".equalsIgnoreCase(neo4j.group(1) != null ? neo4j.group(1) : neo4j.group(2));
            return new ColumnName(text, List.of(isStart ? NEO4J_START : NEO4J_END));
        }
        return new ColumnName(
                text,
                BREAK.splitAsStream(text.substring(0, Math.min(MAX_CHARS, text.length())))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .toList());
    }

    /** Tells whether a user means a column's number, counted from 1, and not its name. */
    static boolean isNumber(String column) {
        return column.matches("[1-9]\\d{0,6}");
    }

    /** Returns the name in quotes, made short and printable for a message. */
    public String quoted() {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Bytes.quote(bytes, 0, bytes.length);
    }

    /** Returns the one word of this name and the one of another in which they differ, as "start end"; or else "". */
    String differenceFrom(ColumnName other) {
        List<String> own = new ArrayList<>(words);
        List<String> others = new ArrayList<>(other.words);
        other.words.forEach(own::remove);
        words.forEach(others::remove);
        return own.size() == 1 && others.size() == 1 ? own.get(0) + " " + others.get(0) : "";
    }

    /** Tells whether two names are those of a numbered pair, as "Gene ID 1" and "Gene ID 2" are. */
    public boolean isTwinOf(ColumnName other) {
        return words.size() > 1
                && (NUMBERINGS.contains(differenceFrom(other)) || NUMBERINGS.contains(other.differenceFrom(this)));
    }

    /** Tells whether two names differ only in a number or a letter, as V2 and V3 do. */
    public boolean isSiblingOf(ColumnName other) {
        return isTwinOf(other) || (words.size() > 1 && differenceFrom(other).matches("\\d+ \\d+|[a-z] [a-z]"));
    }

    /** Splits a list of words at its spaces. */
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

    public boolean isRowIndex() {
        return ROW_INDEX.matcher(String.join(" ", words)).matches();
    }

    boolean isTime() {
        return has(TIMES);
    }

    /** Tells whether a greater value in the column means that two things are further apart. */
    public boolean isDistance() {
        return has(DISTANCES) || is(DISTANCES);
    }

    public boolean isWeight() {
        return has(WEIGHTS);
    }

    /** Tells whether the name has the word "time", and no other that makes it a date, an id or a type. */
    public boolean mayBeDuration() {
        return words.contains("time") && !new ColumnName(text, without(Set.of("time"))).isNoQuantity();
    }

    /** Tells whether the column holds an id, a time, a type or a label, and so no quantity. */
    public boolean isNoQuantity() {
        return has(IDS) || has(TIMES) || has(KINDS);
    }

    /** Tells whether the column says something about a thing, and so does not say which thing. */
    public boolean isAttribute() {
        return isTime() || (has(KINDS) && !has(Set.of("name", "label", "code")));
    }
}
