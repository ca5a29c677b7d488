package dev.phasic.hashtable.baseline.internal.phaseconcurrent;

import static dev.phasic.hashtable.baseline.internal.shared.Cells.EMPTY;
import static dev.phasic.hashtable.baseline.internal.shared.Cells.compareAndSet;
import static dev.phasic.hashtable.baseline.internal.shared.Cells.read;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.shared.Elements;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.shared.ScrambledTable;

/**
 * Shun and Blelloch's linearHash-ND: a key takes the first empty slot, so the layout depends on the timing of the
 * threads. A delete shifts later keys back as in the deterministic table, and leaves no tombstone.
 *
 * <p>Inserts and finds may overlap each other, and deletes may overlap only deletes. It is lock-free. It departs from
 * the paper in two ways. It merges the payloads of a repeated key. And a probe does not wrap around, but continues into
 * spare slots after the last home. The last of those stays empty, so a scan ends without counting its steps.
 */
public final class FirstEmptyTable extends ScrambledTable {
    private final Homes homes;
    private final long[] slots;

    public FirstEmptyTable(WordKind kind, Homes homes) {
        super(kind);
        this.homes = homes;
        slots = new long[homes.count + homes.margin()];
    }

    @Override
    protected void put(long word) {
        int slot = homes.of(word);
        while (true) {
            long seen = read(slots, slot);
            if (seen == EMPTY) {
                if (slot == slots.length - 1) {
                    throw homes.full();
                }
                if (compareAndSet(slots, slot, EMPTY, word)) {
                    return;
                }
            } else if (sameKey(seen, word)) {
                long merged = merge(seen, word);
                if (merged == seen || compareAndSet(slots, slot, seen, merged)) {
                    return;
                }
            } else {
                slot++;
            }
        }
    }

    @Override
    protected long get(long word) {
        for (int slot = homes.of(word); ; slot++) {
            long seen = read(slots, slot);
            if (seen == EMPTY || sameKey(seen, word)) {
                return seen;
            }
        }
    }

    /**
     * Deletes a key. Concurrent deletes move keys only to lower slots, so each search starts at the highest slot where
     * its key can be and runs backwards. A scan forwards could miss a key that moves past it.
     */
    @Override
    protected void remove(long word) {
        long target = word;
        int hole = homes.of(word);
        for (long seen = read(slots, hole); seen != EMPTY && !sameKey(seen, word); ) {
            seen = read(slots, ++hole);
        }
        for (; hole >= homes.of(target); hole--) {
            long seen = read(slots, hole);
            if (!sameKey(seen, target)) {
                continue;
            }
            // An empty slot counts as a word whose home is 0, so it may fill any hole.
            int source = hole;
            long replacement;
            do {
                replacement = read(slots, ++source);
            } while (homes.of(replacement) > hole);
            for (int earlier = source - 1; earlier > hole; earlier--) {
                long candidate = read(slots, earlier);
                if (homes.of(candidate) <= hole) {
                    replacement = candidate;
                    source = earlier;
                }
            }
            if (compareAndSet(slots, hole, seen, replacement)) {
                if (replacement == EMPTY) {
                    return;
                }
                target = replacement;
                hole = source + 1;
            }
        }
    }

    @Override
    protected long[] collect(Elements elements) {
        return elements.pack(slots, 1);
    }
}
