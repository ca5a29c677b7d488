package dev.phasic.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.baseline.Baseline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FootprintTest {
    @ParameterizedTest
    @ValueSource(ints = {30, 46})
    void aClearyTableTakesHalfTheMemoryOfAPlainSet(int keyBits) {
        int slots = 1 << 18;
        assertThat(Footprint.bytesPerKey(Baseline.CLEARY, keyBits, slots) / Footprint.plainBytesPerKey(keyBits, slots))
                .isBetween(0.49, 0.52);
    }
}
