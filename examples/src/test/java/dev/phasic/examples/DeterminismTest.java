package dev.phasic.examples;

import static dev.phasic.testkit.Determinism.assertDeterministic;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.phasic.algorithms.Sequences;
import dev.phasic.testkit.junit.AcrossSchedules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeterminismTest {
    private static final List<String> TEXT = Sequences.trigramWords(2000, 1);

    @Test
    void theFlakyVocabularyIsCaughtEveryTime() {
        assertThrows(AssertionError.class, () -> assertDeterministic(() -> Vocabulary.flaky(TEXT)));
    }

    @Test
    void theSteadyVocabularyPasses() {
        assertDeterministic(() -> Vocabulary.steady(TEXT));
    }

    @AcrossSchedules
    void seatsGoAsWithOneClerk() {
        List<Bookings.Request> requests = Bookings.randomRequests(500, 300);
        var sold = new BitSet();
        List<Integer> granted = new ArrayList<>();
        for (int i = 0; i < requests.size(); i++) {
            if (requests.get(i).seats().noneMatch(sold::get)) {
                requests.get(i).seats().forEach(sold::set);
                granted.add(i);
            }
        }
        assertArrayEquals(granted.stream().mapToInt(i -> i).toArray(), Bookings.grant(requests, 300));
    }
}
