package dev.phasic.algorithms;

import dev.phasic.parallel.IndexedRandom;

/**
 * Generates random words from a sample of text, by how often each letter or the end of a word follows each pair of
 * letters.
 */
final class Trigrams {
    private static final int BOUNDARY = 0;
    private static final int SYMBOLS = 27;
    private static final int MAX_WORD_LENGTH = 16;

    private static final String ENGLISH = """
            The harbour town woke early, as it always did when the boats had been out through the night. Women carried
            baskets down the steep lanes, children followed with their questions, and the old men who could no longer
            work stood along the wall and judged the weather. Nobody there thought of the morning as an arrangement,
            yet every person knew where to stand and which rope to take, and the catch was counted, salted and packed
            before the church clock struck eight. A visitor from the university once tried to write down the rules. He
            filled several notebooks with careful observations about who spoke first and who gave way, but each day
            the people arrived in a different order, and each day the barrels stood in exactly the same rows. At last
            he asked the harbour master, a quiet woman with grey eyes and enormous hands, how such a thing was
            possible. She explained that every family had its own mark, that the marks had a rank which everyone
            learned at school, and that whoever found a lesser barrel in the way would simply move it one place
            further along. It makes no difference who comes early, she said, because the result belongs to the barrels
            and not to the morning. The visitor travelled home by the slow train, through fields of barley, frozen
            rivers and villages whose names he could not pronounce, thinking about machines. He imagined a thousand
            workers sharing one long shelf without a foreman, never waiting for permission, and still producing an
            answer that could be checked tomorrow or in another country. His colleagues were polite but doubtful.
            Some believed that speed and certainty must be enemies; others supposed the idea had been published
            already in a foreign journal. During the following winter he built a small experiment, measured it
            against the usual methods, corrected his mistakes, and measured it again. When spring returned he sent a
            letter to the coast, with his thanks and a box of excellent oranges, and received a postcard showing the
            lighthouse, on which somebody had written that the fishing was good this year and the prices were not.
            """;

    /** For each pair of symbols, the cumulative counts of the symbols that follow it in the sample. */
    private final int[][] totals = new int[SYMBOLS * SYMBOLS][SYMBOLS];

    Trigrams(CharSequence sample) {
        int context = 0;
        for (int i = 0; i <= sample.length(); i++) {
            int symbol = i < sample.length() ? symbol(sample.charAt(i)) : BOUNDARY;
            if (symbol != BOUNDARY || context != 0) {
                totals[context][symbol]++;
                context = symbol == BOUNDARY ? 0 : advance(context, symbol);
            }
        }
        for (int[] row : totals) {
            for (int symbol = 1; symbol < SYMBOLS; symbol++) {
                row[symbol] += row[symbol - 1];
            }
        }
        if (totals[0][SYMBOLS - 1] == 0) {
            throw new IllegalArgumentException("the sample has none of the letters a to z");
        }
    }

    static Trigrams english() {
        return new Trigrams(ENGLISH);
    }

    String word(IndexedRandom random) {
        var word = new StringBuilder(MAX_WORD_LENGTH);
        int context = 0;
        while (word.length() < MAX_WORD_LENGTH) {
            int[] row = totals[context];
            int draw = random.intAt(word.length(), row[SYMBOLS - 1]);
            int symbol = 0;
            while (row[symbol] <= draw) {
                symbol++;
            }
            if (symbol == BOUNDARY) {
                break;
            }
            word.append((char) ('a' + symbol - 1));
            context = advance(context, symbol);
        }
        return word.toString();
    }

    private static int advance(int context, int symbol) {
        return context % SYMBOLS * SYMBOLS + symbol;
    }

    private static int symbol(char letter) {
        int lower = letter | 0x20;
        return lower >= 'a' && lower <= 'z' ? lower - 'a' + 1 : BOUNDARY;
    }
}
