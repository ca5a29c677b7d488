package dev.phasic.hashtable.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.WordSource;
import dev.phasic.testkit.Schedule;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CapacityTest {
    @Property(seed = "1", tries = 30)
    void deletesGiveTheSlotsBack(@ForAll boolean bulk, @ForAll Schedule schedule) {
        var table = new WordTable(WordKind.KEYS, TableOptions.growing());
        schedule.run(() -> table.insertAll(20_000, WordSource.indices()));
        assertThat(table.storage().slots().capacity).isBetween(1 << 16, 1 << 17);
        schedule.run(
                bulk
                        ? () -> table.deleteAll(20_000, WordSource.indices())
                        : () -> Parallel.forEach(0, 20_000, table::delete));
        assertThat(table.storage().slots().capacity).isLessThanOrEqualTo(64);
    }

    @Property(seed = "2", tries = 30)
    void aFixedTableHasTwoSlotsAKey(@ForAll @IntRange(min = 1, max = 100_000) int size) {
        assertThat(new WordTable(WordKind.KEYS, TableOptions.fixed(size))
                        .storage()
                        .slots()
                        .capacity)
                .isEqualTo(2 * size);
    }
}
