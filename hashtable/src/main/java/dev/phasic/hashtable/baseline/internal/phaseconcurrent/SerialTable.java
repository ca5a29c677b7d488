package dev.phasic.hashtable.baseline.internal.phaseconcurrent;

import static dev.phasic.hashtable.baseline.internal.shared.Cells.EMPTY;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import dev.phasic.hashtable.baseline.internal.shared.SerialInserts;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Gather;
import java.util.function.LongConsumer;

/**
 * Shun and Blelloch's serialHash-HI and serialHash-HD: linear probing with plain reads and writes. With priorities, the
 * layout is independent of history. Only reads may overlap. Unlike in the paper, probes do not wrap around, but
 * continue into spare slots after the last home.
 */
public final class SerialTable extends ScrambledTable {
    private final Homes homes;
    private final boolean prioritised;
    private final long[] slots;

    public SerialTable(WordKind kind, Homes homes, boolean prioritised) {
        super(kind);
        this.homes = homes;
        this.prioritised = prioritised;
        slots = new long[homes.count + homes.margin()];
    }

    @Override
    public void insertFrom(int count, int grain, Gather.Body<LongConsumer> body) {
        SerialInserts.insertInOrder(this, count, body);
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
    protected void put(long word) {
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
    protected long get(long word) {
        long seen = slots[locate(word)];
        return sameKey(seen, word) ? seen : EMPTY;
    }

    @Override
    protected void remove(long word) {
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
    protected long[] collect(Elements elements) {
        return elements.pack(slots, 1, Blocks.exactly(slots.length, slots.length));
    }
}
