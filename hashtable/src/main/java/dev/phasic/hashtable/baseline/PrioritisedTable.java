package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Slots;
import dev.phasic.hashtable.internal.engine.TableOrder;

/**
 * Shun and Blelloch's linearHash-D: Figure 1 and nothing more, by the probe loop of the library's tables. Like its
 * rivals, it has no gate and keeps no count.
 *
 * <p>Inserts may overlap; or deletes; or reads. It is lock-free. Figure 1 would loop for ever in a full table, with a
 * displaced key in hand. So the last cluster runs on into a margin, as in {@link FirstEmptyTable}, and once it reaches
 * the margin's end, the table refuses new keys. Further slots take the inserts that were already under way.
 */
final class PrioritisedTable extends ScrambledTable {
    /** How many inserts may be under way at the moment when the table becomes full. */
    private static final int RACING_INSERTS = 1024;

    private final Homes homes;
    private final Slots slots;
    private final int endOfMargin;

    PrioritisedTable(WordKind kind, Homes homes) {
        this(kind, homes, RACING_INSERTS);
    }

    PrioritisedTable(WordKind kind, Homes homes, int racingInserts) {
        super(kind);
        this.homes = homes;
        endOfMargin = homes.count + homes.margin() - 2;
        slots = new Slots(new long[endOfMargin + racingInserts + 2], homes.count, kind);
    }

    @Override
    void put(long word) {
        if (Cells.read(slots.words, endOfMargin) != Slots.EMPTY && get(word) == Slots.EMPTY) {
            throw homes.full();
        }
        slots.insert(word, Slots.Count.IGNORED);
    }

    @Override
    long get(long word) {
        return slots.find(word);
    }

    @Override
    void remove(long word) {
        slots.delete(word, Slots.Count.IGNORED);
    }

    /** The order is the library's, so that a slice of it does not crowd another table. */
    @Override
    long[] collect(Elements elements) {
        return new TableOrder(slots, scrambler, elements.first()).words();
    }
}
