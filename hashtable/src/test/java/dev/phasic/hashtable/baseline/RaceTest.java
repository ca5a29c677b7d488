package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Baseline.Trait.DELETES;
import static dev.phasic.hashtable.baseline.Baseline.Trait.LINEARIZABLE;

import dev.phasic.hashtable.Interleavings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Model checks, in the notation of {@link Race}. */
@Tag("model-check")
class RaceTest {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "SERIAL.*")
    void callsThatMayOverlapAreLinearizable(Baseline baseline) {
        List<String> scripts = new ArrayList<>(List.of("+b | +a +c | +a +b", "+b +c +d | +a | +c"));
        if (baseline.has(DELETES)) {
            scripts.addAll(List.of("+a +b +c +d | -a -d | -b -a", "+a +c +b | -a | -c"));
        }
        if (baseline.has(LINEARIZABLE)) {
            // The insert makes the others hop or shift, or the table grow.
            scripts.addAll(List.of("+b +c +d | +a | ?c ?d ?a", "+f +e | +h | ?f"));
        }
        if (baseline.has(DELETES) && baseline.has(LINEARIZABLE)) {
            scripts.addAll(List.of("+a +b | -b | +c ?b", "+b | -b +a | ?a ?a +b"));
        }
        Race.check(baseline, scripts);
    }

    /**
     * Section 3.1 of "Fast, Dynamically-Sized Concurrent Hash Table": two growths, three threads, and a shared item.
     */
    @ParameterizedTest
    @EnumSource(names = {"RESIZING_FAST", "RESIZING_COMPACT"})
    void rehashingLosesAndRepeatsNothing(Baseline baseline) {
        Race.check(baseline, List.of("| +a +b +c | +d +e +f", "| +a | +c | +e", "| +a | +a"));
        // Only here is a cell still empty when the rehash starts.
        Race.check(baseline, 4 * Interleavings.INVOCATIONS, List.of("+a +b +c +d +e +f | +g | +h"));
    }

    @Test
    void theWaitFreeTableResizesBesideEveryCall() {
        // The sixth record in one of two buckets starts a resize. Of eight buckets, the fourth delete does.
        String brink = "+a +a +a +e +d +b +b ";
        Race.check(
                Baseline.WAIT_FREE_CHAINED,
                List.of(
                        brink + "| +c | +f",
                        brink + "| +c | -b ?b",
                        brink + "| +c ?a | +a -e",
                        brink + "| +c | ?b | -b",
                        brink + "+c -a -b -c | -d | +a ?e -e"));
    }

    @Test
    void theWaitFreeTableCleansABucketBesideEveryCall() {
        // The ninth record of a bucket adds a third segment, and drops the first if the second shadows it.
        String brink = "+a +a +a +b +a +a +a ";
        Race.check(
                Baseline.WAIT_FREE_CHAINED,
                32,
                Interleavings.INVOCATIONS,
                List.of(brink + "| +b +a | ?b ?b", brink + "| +b | +a -b", brink + "-b | +a +a | +b ?b"));
        // An insert stalls with its cell unwritten, while the rest of its segment is shadowed.
        Race.check(Baseline.WAIT_FREE_CHAINED, 32, 100, List.of("+a +a +a | +b | +a +a +a +a +a"));
    }

    @Test
    void theSplitOrderedListDoublesBesideEveryCall() {
        Race.check(Baseline.SPLIT_ORDERED, List.of("+a +b +d +e | +f ?c | +c -b", "+a +b +c +d +e | ?c -c | -b ?e"));
    }
}
