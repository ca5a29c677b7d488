package dev.phasic.strings.internal.search;

import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Scratch;
import dev.phasic.strings.PatternSet.Totals;
import java.util.Arrays;
import java.util.List;

/**
 * Finds patterns, none of them empty, with no index: the automaton of Aho and Corasick takes one step for each byte of
 * the text, however the patterns repeat or overlap. Blocks of the text are scanned in parallel.
 */
public final class AhoCorasick {
    /**
     * The largest table. At about this size, a scan costs as much as building the suffix array of a medium-sized text.
     */
    private static final int MAX_CELLS = 1 << 24;

    private static final int GRAIN = 1 << 18;
    private static final int NONE = -1;

    private final List<byte[]> patterns;

    /** The table column of each byte value. Column 1 is shared by all the bytes that occur in no pattern. */
    private final int[] columns;

    /**
     * The transitions, as one row of {@code width} cells for each state. Cell 0 is the longest pattern that ends in
     * that state, or {@link #NONE}. Each other cell is the offset of the row of the next state for that column.
     */
    private final int[] table;

    /**
     * For each pattern, another that must end wherever it ends: an equal pattern, or else the longest pattern that is a
     * proper suffix of it, or else {@link #NONE}. A scan counts only the longest match, and totals follow these links.
     */
    private final int[] implied;

    /** The pattern numbers, ordered so that each comes after the pattern that it implies. */
    private final int[] order;

    private final int width;
    private int longest;
    private int ordered;

    private interface Hits {
        void add(int pattern, int end);
    }

    public AhoCorasick(List<byte[]> patterns) {
        this.patterns = patterns;
        columns = columnsOf(patterns);
        width = widthOf(columns);
        table = new int[(int) (width * statesOf(patterns))];
        implied = new int[patterns.size()];
        order = new int[patterns.size()];
        addFallbacks(addTrie());
    }

    /** Returns whether the automaton of these patterns has at most {@link #MAX_CELLS} cells. */
    public static boolean fits(List<byte[]> patterns) {
        return statesOf(patterns) * widthOf(columnsOf(patterns)) <= MAX_CELLS;
    }

    private static long statesOf(List<byte[]> patterns) {
        long states = 1;
        for (byte[] pattern : patterns) {
            states += pattern.length;
        }
        return states;
    }

    private static int[] columnsOf(List<byte[]> patterns) {
        int[] columns = new int[256];
        Arrays.fill(columns, 1);
        int used = 1;
        for (byte[] pattern : patterns) {
            for (byte letter : pattern) {
                if (columns[letter & 0xff] == 1) {
                    columns[letter & 0xff] = ++used;
                }
            }
        }
        return columns;
    }

    private static int widthOf(int[] columns) {
        int last = 0;
        for (int column : columns) {
            last = Math.max(last, column);
        }
        return last + 1;
    }

    /** Writes the trie of the patterns into the table, and returns its number of states. */
    private int addTrie() {
        int states = 1;
        table[0] = NONE;
        for (int pattern = 0; pattern < implied.length; pattern++) {
            int row = 0;
            for (byte letter : patterns.get(pattern)) {
                int cell = row + columns[letter & 0xff];
                if (table[cell] == 0) {
                    table[cell] = width * states++;
                    table[table[cell]] = NONE;
                }
                row = table[cell];
            }
            implied[pattern] = table[row];
            table[row] = pattern;
            longest = Math.max(longest, patterns.get(pattern).length);
        }
        return states;
    }

    /**
     * Completes the automaton in breadth-first order. Each missing transition of a state is copied from its fallback,
     * the state of its longest proper suffix in the trie.
     */
    private void addFallbacks(int states) {
        int[] rows = new int[states];
        int[] fallbacks = new int[states];
        for (int head = 0, tail = 1; head < tail; head++) {
            int row = rows[head];
            addImplied(row, table[fallbacks[head]]);
            for (int column = 1; column < width; column++) {
                int fallback = row == 0 ? 0 : table[fallbacks[head] + column];
                if (table[row + column] == 0) {
                    table[row + column] = fallback;
                } else {
                    rows[tail] = table[row + column];
                    fallbacks[tail++] = fallback;
                }
            }
        }
    }

    private void addImplied(int row, int suffix) {
        int equal = 0;
        for (int pattern = table[row]; pattern != NONE; pattern = implied[pattern]) {
            equal++;
        }
        for (int i = equal - 1, pattern = table[row]; i >= 0; i--, pattern = implied[pattern]) {
            order[ordered + i] = pattern;
        }
        if (equal == 0) {
            table[row] = suffix;
        } else {
            implied[order[ordered]] = suffix;
        }
        ordered += equal;
    }

    public Totals totals(byte[] text) {
        var tallies = new Scratch<>(Tally::new);
        blocks(text).forEach((block, from, to) -> tallies.lend(tally -> scan(text, from, to, tally)));
        var all = new Tally();
        int[] firsts = new int[order.length];
        List<Tally> parts = tallies.all();
        for (int i = order.length - 1; i >= 0; i--) {
            int pattern = order[i];
            for (Tally part : parts) {
                all.add(pattern, part, pattern);
            }
            if (implied[pattern] != NONE) {
                all.add(implied[pattern], all, pattern);
            }
            firsts[pattern] = all.counts[pattern] == 0 ? -1 : all.firstEnds[pattern] - patterns.get(pattern).length;
        }
        return new Totals(all.counts, firsts);
    }

    /** Returns every offset of one pattern, ascending. */
    public static int[] locate(byte[] text, byte[] pattern) {
        var automaton = new AhoCorasick(List.of(pattern));
        Blocks blocks = automaton.blocks(text);
        return Gather.ints(
                blocks.count(),
                1,
                (block, out) -> automaton.scan(
                        text,
                        blocks.start(block),
                        blocks.start(block + 1),
                        (unused, end) -> out.accept(end - pattern.length)));
    }

    /**
     * Splits the text into blocks. The scan of a block starts one longest pattern before it, to catch matches that
     * cross its start. Blocks are at least that long, so that this overlap at most doubles the work.
     */
    private Blocks blocks(byte[] text) {
        return Blocks.of(text.length, Math.max(GRAIN, longest));
    }

    /** Reports the longest pattern that ends with each byte of the range. */
    private void scan(byte[] text, int from, int to, Hits hits) {
        for (int at = Math.max(0, from - longest), row = 0; at < to; at++) {
            row = table[row + columns[text[at] & 0xff]];
            if (table[row] != NONE && at >= from) {
                hits.add(table[row], at + 1);
            }
        }
    }

    private final class Tally implements Hits {
        final int[] counts = new int[order.length];
        final int[] firstEnds = new int[order.length];

        Tally() {
            Arrays.fill(firstEnds, Integer.MAX_VALUE);
        }

        @Override
        public void add(int pattern, int end) {
            counts[pattern]++;
            firstEnds[pattern] = Math.min(firstEnds[pattern], end);
        }

        void add(int pattern, Tally other, int otherPattern) {
            counts[pattern] += other.counts[otherPattern];
            firstEnds[pattern] = Math.min(firstEnds[pattern], other.firstEnds[otherPattern]);
        }
    }
}
