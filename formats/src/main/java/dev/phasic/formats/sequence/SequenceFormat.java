package dev.phasic.formats.sequence;

import dev.phasic.formats.FileException;
import dev.phasic.formats.text.BinaryFormats;
import dev.phasic.formats.text.TextInput;
import java.util.List;
import java.util.regex.Pattern;

/** The formats of a text to search, and their detection. */
public enum SequenceFormat {
    TEXT,
    FASTA,
    FASTQ;

    /** A line of at least this many letters is taken as a sequence. A shorter one might be an ordinary word. */
    private static final int MIN_CERTAIN_RESIDUES = 20;

    private static final Pattern RESIDUES = Pattern.compile("[A-Za-z*.-]++");
    private static final Pattern BASES = Pattern.compile("[ACGTUNacgtun-]{4,}+");

    private static final Pattern QUALITIES = Pattern.compile("[!-~]++");

    /** Bases in groups, or between the numbers of their positions. */
    private static final Pattern SPACED_BASES = Pattern.compile("[\\dACGTUNacgtun\\s-]++");

    /** Recognises a format by its content, or else by its name. */
    public static SequenceFormat of(TextInput input) throws FileException {
        BinaryFormats.refusePacked(input);
        List<String> filled = input.head()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        // In FASTA a semicolon starts a comment, but in FASTQ it is a valid quality character.
        List<String> lines =
                filled.stream().filter(line -> !line.startsWith(";")).toList();
        if (isFastq(filled, input.hasEnded()) || input.extension().matches("fq|fastq")) {
            return FASTQ;
        } else if (isFasta(lines) || input.extension().matches("fa|fna|faa|ffn|frn|fas|mfa|fsa|fasta")) {
            return FASTA;
        } else if (!lines.isEmpty()
                && lines.get(0).matches("(LOCUS +\\S+ +\\d+ (bp|aa)|ID   \\S+.* \\d+ (BP|AA)\\.).*")) {
            throw input.error("this is a GenBank or EMBL record: convert it to FASTA, or give --format text");
        }
        return TEXT;
    }

    /**
     * Returns whether the first record is FASTQ: an {@code @} line, lines of letters, a {@code +} line, and as many
     * quality characters as letters. Unless {@code isWhole} says that these lines are the whole file, they may stop
     * anywhere in the record.
     */
    private static boolean isFastq(List<String> lines, boolean isWhole) {
        if (lines.size() < 2 || !lines.get(0).startsWith("@")) {
            return false;
        }
        List<String> read =
                lines.stream().skip(1).takeWhile(RESIDUES.asMatchPredicate()).toList();
        List<String> rest = lines.subList(1 + read.size(), lines.size());
        if (rest.isEmpty()) {
            return !isWhole && isSequence(read);
        }
        String plus = rest.get(0);
        List<String> qualities = rest.subList(1, rest.size());
        boolean isExactPlus = plus.equals("+") || plus.equals("+" + lines.get(0).substring(1));
        if (read.isEmpty()) {
            return isExactPlus && (qualities.isEmpty() || qualities.get(0).startsWith("@"));
        }
        // A sequence with the wrong number of qualities is FASTQ too, so that it is refused and not searched as text.
        return (isExactPlus && isSequence(read))
                || (plus.startsWith("+")
                        && startWithQualities(qualities, String.join("", read).length(), isWhole));
    }

    private static boolean isSequence(List<String> read) {
        return read.get(0).length() >= MIN_CERTAIN_RESIDUES
                || BASES.matcher(String.join("", read)).matches();
    }

    private static boolean startWithQualities(List<String> lines, int count, boolean isWhole) {
        int due = count;
        for (String line : lines) {
            due -= line.length();
            if (due < 0 || !QUALITIES.matcher(line).matches()) {
                return false;
            } else if (due == 0) {
                return true;
            }
        }
        return !isWhole;
    }

    /**
     * Returns whether the lines are FASTA. A quoted email also starts with {@code >}, so the other lines must be
     * unbroken runs of letters.
     */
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
                        .anyMatch(line -> line.length() >= MIN_CERTAIN_RESIDUES
                                || BASES.matcher(line).matches()
                                || (line.matches("[A-Z*]{5,}") && !lines.get(0).startsWith("> ")));
    }
}
