package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.WordTable;

/**
 * The deterministic table, by the path that a fixed {@link dev.phasic.hashtable.DeterministicLongSet} with trusted
 * phases takes, except that it never batches single inserts, since its rivals do not, and may be filled to 31 slots in
 * 32. Inserts may overlap; or deletes; or reads. It is lock-free until it is full.
 */
final class PrioritisedTable implements ComparisonTable {
    private static final int SPARE_SHARE = 32;

    private final WordTable words;

    PrioritisedTable(WordKind kind, Homes homes) {
        words = new WordTable(
                kind,
                TableOptions.fixed(homes.count / 2).withPhases(PhasePolicy.TRUSTED),
                Integer.MAX_VALUE,
                SPARE_SHARE);
    }

    @Override
    public void insert(long word) {
        words.insert(word);
    }

    @Override
    public long find(long word) {
        return words.payload(word);
    }

    @Override
    public void delete(long word) {
        words.delete(word);
    }

    @Override
    public long[] elements() {
        return words.elements();
    }
}
