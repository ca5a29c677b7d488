package dev.phasic.hashtable.internal.engine;

import dev.phasic.hashtable.TableOptions;

/** The rules for how many slots a table has, and how many keys those slots may hold. */
final class Sizing {
    private static final int MIN_CAPACITY = 8;
    private static final int MAX_CAPACITY = 2 * TableOptions.MAX_SIZE;

    /**
     * A fixed table leaves one slot in this many empty. Probes get so long near a full table that filling those slots
     * would take longer than filling all the others.
     */
    private static final int SLOTS_PER_SPARE_SLOT = 8;

    /** A growing table doubles when it is half full, and shrinks when it has more slots than this for each key. */
    private static final int MAX_SLOTS_PER_KEY = 5;

    final TableOptions options;

    Sizing(TableOptions options) {
        this.options = options;
    }

    int initialCapacity() {
        return options.isFixed() ? Math.max(2, 2 * options.size()) : capacityFor(options.size());
    }

    /** Returns the most keys that a table with this many slots may hold. */
    int limit(int capacity) {
        return options.isFixed() ? capacity - Math.max(1, capacity / SLOTS_PER_SPARE_SLOT) : capacity / 2;
    }

    boolean mayGrow(int capacity) {
        return !options.isFixed() && capacity < MAX_CAPACITY;
    }

    /** Tells whether the keys are so few that the table should shrink. */
    boolean isSparse(int capacity, int size) {
        return !options.isFixed() && capacity > MIN_CAPACITY && (long) MAX_SLOTS_PER_KEY * size < capacity;
    }

    /** Returns the smallest power-of-two capacity that this many keys fill at most half of, within the limits. */
    static int capacityFor(long size) {
        long needed = Math.min(MAX_CAPACITY, Math.max(MIN_CAPACITY, 2 * size));
        return (int) Long.highestOneBit(needed - 1) * 2;
    }
}
