package dev.phasic.hashtable.internal.records;

import static dev.phasic.hashtable.Interleavings.exploreDeeply;
import static dev.phasic.hashtable.Interleavings.race;
import static dev.phasic.hashtable.Interleavings.require;

import dev.phasic.hashtable.KeyStrategy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two records of one key meet, while threads that found the carried one earlier combine values into it. */
@Tag("model-check")
class ForwardingModelCheckTest {
    @ParameterizedTest
    @ValueSource(longs = {LongValues.MOVED, LongValues.MOVED - 10})
    void noLongValueIsLostEvenIfItLooksMoved(long start) {
        exploreDeeply(() -> {
            var records = new LongRecords(Long::sum);
            var lane = new RecordLane();
            int carried = records.allocate(lane);
            int resident = records.allocate(lane);
            records.values.set(carried, start);
            records.values.set(resident, 1000);
            race(() -> records.values.combine(carried, 1), () -> {
                records.values.combine(carried, 10);
                records.merge(resident, carried);
            });
            require(records.values.get(resident) == start + 1011, "a value was lost");
        });
    }

    @Test
    void noObjectValueIsLost() {
        KeyStrategy<String> strategy = KeyStrategy.strings();
        exploreDeeply(() -> {
            var records = new ObjectMapRecords<String, Integer>(strategy, 0, Integer::sum);
            var lane = new RecordLane();
            int carried = records.allocate(lane);
            int resident = records.allocate(lane);
            records.setValue(carried, 1);
            records.setValue(resident, 2);
            race(() -> records.combine(carried, 4), () -> records.merge(resident, carried));
            require(records.value(resident) == 7, "a value was lost");
        });
    }
}
