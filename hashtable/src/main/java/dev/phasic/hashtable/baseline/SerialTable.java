package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Cells.EMPTY;

import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.Sizes;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Shun and Blelloch's serialHash-HI and serialHash-HD: linear probing with plain reads and writes. With priorities, the
 * layout is independent of history. Only reads may overlap. It runs on into a margin where theirs wrap around.
 */
final class SerialTable extends ScrambledTable {
    private final Homes homes;
    private final boolean prioritised;
    private final long[] slots;

    SerialTable(WordKind kind, Homes homes, boolean prioritised) {
        super(kind);
        this.homes = homes;
        this.prioritised = prioritised;
        slots = new long[homes.count + homes.margin()];
    }

    @Override
    public void insertFrom(int count, int grain, Gather.Body<LongConsumer> body) {
        insertInOrder(this, count, body);
    }

    /** Does what {@code insertFrom} does for a table that threads may not share. */
    static void insertInOrder(ComparisonTable table, int count, Gather.Body<LongConsumer> body) {
        LongConsumer out = table::insert;
        IntStream.range(0, Sizes.checked(count)).forEach(i -> body.accept(i, out));
    }

    /** Returns the slot that holds the word's key, or else the one where it belongs. */
    private int locate(long word) {
        for (int slot = homes.of(word); ; slot++) {
            long seen = slots[slot];
            if (seen == EMPTY || sameKey(seen, word) || (prioritised && !outranks(seen, word))) {
                return slot;
            }
        }
    }

    @Override
    void put(long word) {
        int slot = locate(word);
        if (sameKey(slots[slot], word)) {
            slots[slot] = merge(slots[slot], word);
            return;
        }
        int empty = slot;
        while (slots[empty] != EMPTY) {
            empty++;
        }
        if (empty == slots.length - 1) {
            throw homes.full();
        }
        long held = word;
        for (; slot < empty; slot++) {
            long seen = slots[slot];
            if (!outranks(seen, held)) {
                slots[slot] = held;
                held = seen;
            }
        }
        slots[empty] = held;
    }

    @Override
    long get(long word) {
        long seen = slots[locate(word)];
        return sameKey(seen, word) ? seen : EMPTY;
    }

    @Override
    void remove(long word) {
        int hole = locate(word);
        if (!sameKey(slots[hole], word)) {
            return;
        }
        for (int slot = hole + 1; slots[slot] != EMPTY; slot++) {
            if (homes.of(slots[slot]) <= hole) {
                slots[hole] = slots[slot];
                hole = slot;
            }
        }
        slots[hole] = EMPTY;
    }

    @Override
    long[] collect(Elements elements) {
        return elements.pack(slots, 1, Blocks.exactly(slots.length, slots.length));
    }
}
