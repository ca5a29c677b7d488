package dev.phasic.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.baseline.ComparisonTable;
import dev.phasic.parallel.Parallel;
import org.junit.jupiter.api.Test;

class ScriptTest {
    @Test
    void hitsAsOftenAsItSaysAndNoticesALostKey() {
        var script = new Script(30, 10_000, 40_000, new Script.Mix(50, 25, 80, 50));
        ComparisonTable table = Baseline.CHAINED.create(WordKind.KEYS, 1 << 14);
        script.preload(table);
        long hits = Parallel.withThreads(1, () -> script.play(table));
        assertThat(hits).isBetween(15_500L, 16_500L);
        script.check(table, hits);

        assertThatIllegalStateException().isThrownBy(() -> script.check(table, 0));
        table.delete(table.elements()[0]);
        assertThatIllegalStateException().isThrownBy(() -> script.check(table, hits));
    }
}
