package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MistakeTest {
    @ParameterizedTest
    @EnumSource
    void isCaughtOnEightElements(Mistake mistake) {
        // Some random values add up to the same bits in nearly every order.
        long least = mistake == Mistake.NONE ? 0 : mistake == Mistake.DOUBLE_ADDER ? 7 : 10;
        assertThat(mistake.caught(8, 10)).isBetween(least, mistake == Mistake.NONE ? 0L : 10L);
    }
}
