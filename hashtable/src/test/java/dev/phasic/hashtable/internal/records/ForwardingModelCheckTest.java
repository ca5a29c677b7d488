package dev.phasic.hashtable.internal.records;

import static dev.phasic.hashtable.Interleavings.exploreDeeply;
import static dev.phasic.hashtable.Interleavings.race;
import static dev.phasic.hashtable.Interleavings.require;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.hashtable.internal.phases.Lane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two records of one key meet, while threads that found the carried one earlier combine values into it. */
class ForwardingModelCheckTest {
    @ParameterizedTest
    @ValueSource(longs = {LongRecords.MOVED, LongRecords.MOVED - 10})
    void noLongValueIsLostEvenIfItLooksMoved(long start) {
        exploreDeeply(() -> {
            var records = new LongRecords(Long::sum);
            var lane = new Lane();
            int carried = records.allocate(lane);
            int resident = records.allocate(lane);
            records.store(carried, 7, start);
            records.store(resident, 7, 1000);
            race(() -> records.combine(carried, 1), () -> {
                records.combine(carried, 10);
                records.merge(resident, carried);
            });
            require(records.value(resident) == start + 1011, "a value was lost");
        });
    }

    @Test
    void noObjectValueIsLost() {
        KeyStrategy<String> strategy = KeyStrategy.strings();
        exploreDeeply(() -> {
            var records = new ObjectRecords<String, Integer>(strategy, 0, Integer::sum);
            var lane = new Lane();
            int carried = records.allocate(lane);
            int resident = records.allocate(lane);
            records.store(carried, "key", 1);
            records.store(resident, "key", 2);
            race(() -> records.combine(carried, 4), () -> records.merge(resident, carried));
            require(records.value(resident) == 7, "a value was lost");
        });
    }
}
