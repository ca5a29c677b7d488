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
    /** Words that name a column of edge weights, in order of preference. */
    public static final List<String> WEIGHT_WORDS = List.of(("weight cost length distance value weights wt w dist len"
                    + " capacity duration traveltime km meters metres miles minutes")
            .split(" ", -1));

    /**
     * The single word that stands for Neo4j's column for the start of a relationship, such as
     * {@code :START_ID(Person)}. The rest of such a name is ignored.
     */
    public static final String NEO4J_START = ":start_id";

    /** Like {@link #NEO4J_START}, for the end of a relationship. */
    public static final String NEO4J_END = ":end_id";

    private static final Pattern NEO4J = Pattern.compile("(?i:[^:]*:(START|END)_ID(?:\\(.*\\))?)|_(start|end)");
    private static final Set<String> WEIGHTS = Set.copyOf(WEIGHT_WORDS);
    private static final Set<String> DISTANCES =
            setOf("distance distances dist length len cost duration traveltime km meters metres miles minutes");

    /** Pairs of words that distinguish the first and the second of two similar columns, as in "node 1" and "node 2". */
    private static final Set<String> NUMBERINGS = Set.of("1 2", "0 1", "a b", "i j", "left right", "first second");

    private static final int MAX_CHARS = 200;
    private static final Pattern WORD_BOUNDARY =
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
                WORD_BOUNDARY
                        .splitAsStream(text.substring(0, Math.min(MAX_CHARS, text.length())))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .toList());
    }

    /** Returns whether a column that the user asked for is given by its number, counted from 1, and not by its name. */
    static boolean isNumber(String column) {
        return column.matches("[1-9]\\d{0,6}");
    }

    /** Returns the name in quotes, made short and printable for a message. */
    public String quoted() {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Bytes.quote(bytes, 0, bytes.length);
    }

    /**
     * If this name and another each have exactly one word that the other lacks, returns those two words with a space
     * between them, such as "start end". Otherwise returns "".
     */
    String differenceFrom(ColumnName other) {
        List<String> own = new ArrayList<>(words);
        List<String> others = new ArrayList<>(other.words);
        other.words.forEach(own::remove);
        words.forEach(others::remove);
        return own.size() == 1 && others.size() == 1 ? own.get(0) + " " + others.get(0) : "";
    }

    /** Returns whether two names are those of a numbered pair, as "Gene ID 1" and "Gene ID 2" are. */
    public boolean isTwinOf(ColumnName other) {
        return words.size() > 1
                && (NUMBERINGS.contains(differenceFrom(other)) || NUMBERINGS.contains(other.differenceFrom(this)));
    }

    /** Returns whether two names differ only in a number or a letter, as V2 and V3 do. */
    public boolean isSiblingOf(ColumnName other) {
        return isTwinOf(other) || (words.size() > 1 && differenceFrom(other).matches("\\d+ \\d+|[a-z] [a-z]"));
    }

    /** Returns the set of words in a space-separated string. */
    public static Set<String> setOf(String words) {
        return Set.of(words.split(" ", -1));
    }

    /** Returns whether the name's words, joined with nothing between them, equal one of the given words. */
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

    /** Returns whether a greater value in the column means that two things are further apart. */
    public boolean isDistance() {
        return has(DISTANCES) || is(DISTANCES);
    }

    public boolean isWeight() {
        return has(WEIGHTS);
    }

    /** Returns whether the name has the word "time", and no other word that suggests a date, an id or a type. */
    public boolean mayBeDuration() {
        return words.contains("time") && !new ColumnName(text, without(Set.of("time"))).isIdTimeOrLabel();
    }

    /** Returns whether the name suggests an id, a time, a type or a label, and not a measured quantity. */
    public boolean isIdTimeOrLabel() {
        return has(IDS) || has(TIMES) || has(KINDS);
    }

    /**
     * Returns whether the name suggests a property of a thing, such as its date or type, and not the thing's identity.
     */
    public boolean isAttribute() {
        return isTime() || (has(KINDS) && !has(Set.of("name", "label", "code")));
    }
}
