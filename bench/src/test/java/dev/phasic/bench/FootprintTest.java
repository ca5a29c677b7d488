package dev.phasic.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.baseline.Baseline;
import org.junit.jupiter.api.Test;

class FootprintTest {
    @Test
    void aClearyTableTakesAQuarterOfTheMemoryOfWholeWords() {
        int slots = 1 << 18;
        assertThat(Footprint.bytesPerKey(Baseline.CLEARY, slots) / Footprint.bytesPerKey(Baseline.LOCKLESS, slots))
                .isBetween(0.24, 0.26);
    }
}
