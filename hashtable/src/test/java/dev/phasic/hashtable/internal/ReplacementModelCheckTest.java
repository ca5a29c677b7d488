package dev.phasic.hashtable.internal;

import static dev.phasic.hashtable.Interleavings.explore;
import static dev.phasic.hashtable.Interleavings.race;
import static dev.phasic.hashtable.Interleavings.require;

import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.WordTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Clusters of keys with different homes, where a delete must look past keys that cannot fill its hole. */
@Tag("model-check")
class ReplacementModelCheckTest {
    private static final TableOptions FIXED = TableOptions.fixed(3).withPhases(PhasePolicy.TRUSTED);

    @Test
    void aReplacementMovesBackBehindTheScan() {
        // The slots are sorted but at the wrap. There the key at home 0 lies between two that wrapped around.
        check(Layouts.keysAt(6, 5, 0, 5), 0, 1);
    }

    @Test
    void theSameAcrossTheWrap() {
        check(Layouts.keysAt(6, 5, 0, 5, 4, 4), 0, 1, 3);
    }

    @Test
    void aKeyIsDeletedWhileItMoves() {
        check(Layouts.keysAt(6, 5, 5, 5, 0), 0, 1);
    }

    /** Deletes the keys at the given indices, each on its own thread. */
    private static void check(long[] keys, int... doomed) {
        List<Long> left = new ArrayList<>(Arrays.stream(keys).boxed().toList());
        Arrays.stream(doomed).forEach(index -> left.remove(Long.valueOf(keys[index])));
        long[] expected = Layouts.expected(left, 6);
        explore(() -> {
            var table = new WordTable(WordKind.KEYS, FIXED);
            for (long key : keys) {
                table.insert(key);
            }
            Runnable[] actions = new Runnable[doomed.length];
            Arrays.setAll(actions, i -> () -> table.delete(keys[doomed[i]]));
            race(actions);
            require(Arrays.equals(table.slots().words, expected), "wrong slots");
        });
    }
}
