package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Cells.EMPTY;
import static dev.phasic.hashtable.baseline.Cells.read;
import static dev.phasic.hashtable.baseline.Cells.swap;

import dev.phasic.hashtable.WordKind;

/**
 * Shun and Blelloch's linearHash-ND: a key takes the first empty slot, so the layout follows the schedule. A delete
 * shifts later keys back as in the deterministic table, and leaves no tombstone.
 *
 * <p>Inserts and finds may overlap; or deletes. It is lock-free. Unlike the paper's, it merges the payloads of a
 * repeated key, and runs on into a margin where that one wraps around, so every scan ends without a count.
 */
final class FirstEmptyTable extends ScrambledTable {
    private final Homes homes;
    private final long[] slots;

    FirstEmptyTable(WordKind kind, Homes homes) {
        super(kind);
        this.homes = homes;
        slots = new long[homes.count + homes.margin()];
    }

    @Override
    void put(long word) {
        int slot = homes.of(word);
        while (true) {
            long seen = read(slots, slot);
            if (seen == EMPTY) {
                if (slot == slots.length - 1) {
                    throw homes.full();
                }
                if (swap(slots, slot, EMPTY, word)) {
                    return;
                }
            } else if (sameKey(seen, word)) {
                long merged = merge(seen, word);
                if (merged == seen || swap(slots, slot, seen, merged)) {
                    return;
                }
            } else {
                slot++;
            }
        }
    }

    @Override
    long get(long word) {
        for (int slot = homes.of(word); ; slot++) {
            long seen = read(slots, slot);
            if (seen == EMPTY || sameKey(seen, word)) {
                return seen;
            }
        }
    }

    /** Other deletes only move keys back, so every search for one runs backwards from where it may last be. */
    @Override
    void remove(long word) {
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
            if (swap(slots, hole, seen, replacement)) {
                if (replacement == EMPTY) {
                    return;
                }
                target = replacement;
                hole = source + 1;
            }
        }
    }

    @Override
    long[] collect(Elements elements) {
        return elements.pack(slots, 1);
    }
}
