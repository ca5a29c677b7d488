package dev.phasic.formats.sequence;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.TextInput;
import java.util.List;
import java.util.regex.Pattern;

/** The formats of a text to search, and the stage that tells them apart. */
public enum SequenceFormat {
    TEXT,
    FASTA,
    FASTQ;

    /** A shorter line of letters may as well be a word. */
    private static final int SURE_RESIDUES = 20;

    private static final Pattern RESIDUES = Pattern.compile("[A-Za-z*.-]++");
    private static final Pattern BASES = Pattern.compile("[ACGTUNacgtun-]{4,}+");

    /** Bases in groups, or between the numbers of their positions. */
    private static final Pattern SPACED_BASES = Pattern.compile("[\\dACGTUNacgtun\\s-]++");

    /** Recognises a format by its content, or else by its name. */
    public static SequenceFormat of(TextInput input) throws FileException {
        BinaryFormats.refusePacked(input);
        List<String> lines = input.head()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith(";"))
                .toList();
        if (isFastq(lines) || input.extension().matches("fq|fastq")) {
            return FASTQ;
        } else if (isFasta(lines) || input.extension().matches("fa|fna|faa|ffn|frn|fas|mfa|fsa|fasta")) {
            return FASTA;
        } else if (!lines.isEmpty()
                && lines.get(0).matches("(LOCUS +\\S+ +\\d+ (bp|aa)|ID   \\S+.* \\d+ (BP|AA)\\.).*")) {
            throw input.error("this is a GenBank or EMBL record: convert it to FASTA, or give --format text");
        }
        return TEXT;
    }

    private static boolean isFastq(List<String> lines) {
        return lines.size() > 3
                && lines.get(0).startsWith("@")
                && RESIDUES.matcher(lines.get(1)).matches()
                && lines.get(2).startsWith("+")
                && lines.get(3).length() == lines.get(1).length();
    }

    /** A quoted mail starts with {@code >} too, but its other lines are not runs of letters. */
    private static boolean isFasta(List<String> lines) {
        List<String> body = lines.stream()
                .filter(line -> !line.startsWith(">"))
                .map(line -> SPACED_BASES.matcher(line).matches() ? line.replaceAll("[\\d\\s]", "") : line)
                .filter(line -> !line.isEmpty())
                .toList();
        return !body.isEmpty()
                && lines.get(0).startsWith(">")
                && body.stream().allMatch(line -> RESIDUES.matcher(line).matches())
                && body.stream()
                        .anyMatch(line -> line.length() >= SURE_RESIDUES
                                || BASES.matcher(line).matches()
                                || (line.matches("[A-Z*]{5,}") && !lines.get(0).startsWith("> ")));
    }
}
