package dev.phasic.hashtable;

import java.util.Objects;

/**
 * How a table is sized, seeded and guarded. Options are immutable.
 *
 * <pre>{@code
 * var set = new DeterministicLongSet(TableOptions.fixed(1_000_000).withSeed(7));
 * }</pre>
 */
public final class TableOptions {
    /** The most keys that a table can be made for: 2<sup>29</sup>. */
    public static final int MAX_SIZE = 1 << 29;

    private static final PhasePolicy DEFAULT_PHASES =
            TableOptions.class.desiredAssertionStatus() ? PhasePolicy.CHECKED : PhasePolicy.TRUSTED;

    private final boolean fixed;
    private final int size;
    private final long seed;
    private final PhasePolicy phases;

    private TableOptions(boolean fixed, int size, long seed, PhasePolicy phases) {
        if (size < 0 || size > MAX_SIZE) {
            throw new IllegalArgumentException("a table's size must be from 0 to " + MAX_SIZE + ", but is " + size);
        }
        this.fixed = fixed;
        this.size = size;
        this.seed = seed;
        this.phases = phases;
    }

    /**
     * Returns options for a table that never changes size and holds at least {@code size} keys. It slows down beyond
     * that, and is full at about 1.75 times as many.
     *
     * @throws IllegalArgumentException if the size is not from 0 to {@link #MAX_SIZE}
     */
    public static TableOptions fixed(int size) {
        return new TableOptions(true, size, 0, DEFAULT_PHASES);
    }

    /** Returns options for a table that starts small, grows with inserts and shrinks with deletes. */
    public static TableOptions growing() {
        return growing(0);
    }

    /**
     * Returns options for a growing table that starts with room for {@code expectedSize} keys. The size is a hint that
     * saves copying; the table may still shrink after deletes.
     *
     * @throws IllegalArgumentException if the size is not from 0 to {@link #MAX_SIZE}
     */
    public static TableOptions growing(int expectedSize) {
        return new TableOptions(false, expectedSize, 0, DEFAULT_PHASES);
    }

    /** Returns these options with another seed, and so another table order. The default seed is 0. */
    public TableOptions withSeed(long seed) {
        return new TableOptions(fixed, size, seed, phases);
    }

    /** Returns these options with another policy for overlapping phases. */
    public TableOptions withPhases(PhasePolicy phases) {
        return new TableOptions(fixed, size, seed, Objects.requireNonNull(phases, "phases"));
    }

    /** Tells whether the table never changes size. */
    public boolean isFixed() {
        return fixed;
    }

    /** Returns the stated size of a fixed table, or the expected size of a growing one. */
    public int size() {
        return size;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the policy for overlapping phases. */
    public PhasePolicy phases() {
        return phases;
    }

    @Override
    public String toString() {
        return (fixed ? "fixed(" : "growing(") + size + ").withSeed(" + seed + ").withPhases(" + phases + ")";
    }
}
