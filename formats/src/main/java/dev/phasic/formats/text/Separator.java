package dev.phasic.formats.text;

/** The ASCII character that separates the fields of a row. A space stands for any run of white space. */
public record Separator(char symbol) {
    public static final Separator TAB = new Separator('\t');
    public static final Separator COMMA = new Separator(',');
    public static final Separator SPACES = new Separator(' ');

    public boolean isSpaces() {
        return symbol == ' ';
    }

    public boolean isComma() {
        return symbol == ',';
    }
}
