package dev.phasic.hashtable.baseline.internal.phaseconcurrent;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.shared.Cells;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.TableOrder;

/**
 * Shun and Blelloch's linearHash-D: the algorithm of their Figure 1, run by the probe loop of the library's tables.
 * Like the tables that it is compared with, it does not check phases or count its keys.
 *
 * <p>Only calls of one kind may overlap: inserts, deletes or reads. It is lock-free.
 *
 * <p>In a full table, Figure 1 would loop for ever looking for a slot for a displaced key. So probes do not wrap
 * around, but continue into a margin of spare slots, as in {@link FirstEmptyTable}. Once the last slot of the margin is
 * occupied, the table refuses new keys. More slots follow the margin, for the inserts that had already passed that
 * check.
 */
public final class PrioritisedTable extends ScrambledTable {
    /** How many inserts may be under way at the moment when the table becomes full. */
    private static final int RACING_INSERTS = 1024;

    private final Homes homes;
    private final Slots slots;
    private final int endOfMargin;

    public PrioritisedTable(WordKind kind, Homes homes) {
        this(kind, homes, RACING_INSERTS);
    }

    public PrioritisedTable(WordKind kind, Homes homes, int racingInserts) {
        super(kind);
        this.homes = homes;
        endOfMargin = homes.count + homes.margin() - 2;
        slots = new Slots(new long[endOfMargin + racingInserts + 2], homes.count, kind);
    }

    @Override
    protected void put(long word) {
        if (Cells.read(slots.words, endOfMargin) != Slots.EMPTY && get(word) == Slots.EMPTY) {
            throw homes.full();
        }
        slots.insert(word, Slots.Count.IGNORED);
    }

    @Override
    protected long get(long word) {
        return slots.find(word);
    }

    @Override
    protected void remove(long word) {
        slots.delete(word, Slots.Count.IGNORED);
    }

    /**
     * Lists the words in the order that the library's tables use. In plain slot order, any slice of the list would have
     * nearby hashes, and would form one long cluster if it were inserted into another table.
     */
    @Override
    protected long[] collect(Elements elements) {
        return new TableOrder(slots, scrambler, elements.extra()).words();
    }
}
