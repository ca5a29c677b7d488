package dev.phasic.examples;

import static dev.phasic.testkit.Determinism.assertDeterministic;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.phasic.algorithms.Sequences;
import dev.phasic.graphs.EdgeList;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.Graphs;
import dev.phasic.testkit.Determinism;
import dev.phasic.testkit.junit.AcrossSchedules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Callable;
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

    @Test
    void onlyTheSimulationWithPhasicRepeatsItself() {
        assertDeterministic(() -> Simulation.withPhasic(300, 5, 1));
        assertThrows(AssertionError.class, () -> assertDeterministic(() -> Simulation.withStreams(300, 5)));
        assertFalse(Simulation.withPhasic(300, 5, 1).windfalls().isEmpty());
    }

    /** What each fresh JVM computes. */
    static final class Month implements Callable<Simulation.Outcome> {
        @Override
        public Simulation.Outcome call() {
            return Simulation.withPhasic(5000, 30, 1);
        }
    }

    @Test
    void theSimulationIsTheSameOnOtherMachines() {
        Determinism.assertSameAcrossJvms(Month.class);
    }

    @Test
    void clustersHaveTheSameBitsAndAreThoseOfTheStreams() {
        double[][] points = KMeans.randomPoints(500, 3);
        assertDeterministic(() -> KMeans.withPhasic(points, 4, 5));
        for (int centre = 0; centre < 4; centre++) {
            assertArrayEquals(KMeans.withStreams(points, 4, 5)[centre], KMeans.withPhasic(points, 4, 5)[centre], 1e-9);
        }
    }

    @AcrossSchedules
    void theReportHasTheSlowestRequestsInTheLogsOrder() {
        LogReport.Report report = LogReport.of(List.of("/a 2.5", "/b 7", "/c 2.5").stream());
        assertEquals(4, report.millis().mean());
        assertEquals(
                List.of("/b", "/a", "/c"),
                report.slowest().stream().map(LogReport.Request::path).toList());
    }

    @Test
    void eachVertexGoesToTheSmallestOfItsNearestSites() {
        Graph path = Graph.undirected(EdgeList.of(6, new int[] {0, 1, 2, 3}, new int[] {1, 2, 3, 4}));
        assertArrayEquals(new int[] {0, 0, 0, 4, 4, Voronoi.NONE}, Voronoi.regions(path, 4, 0));
        Graph random = Graph.undirected(Graphs.random(500, 1500, 1));
        assertDeterministic(() -> Voronoi.regions(random, 7, 70, 400));
    }

    @Test
    void onlyTheLockWithTheBugHasACounterexample() {
        assertEquals(List.of(), MutualExclusion.counterexample(false));
        assertEquals(7, MutualExclusion.counterexample(true).size());
        assertDeterministic(() -> MutualExclusion.counterexample(true));
    }

    @AcrossSchedules
    void theIndexListsWordsAsFirstSeenAndDocumentsAscending() {
        var index = InvertedIndex.withPhasic(List.of("to be or not to be", "not now", "be"));
        assertEquals(List.of("to", "be", "or", "not", "now"), index.keys());
        assertArrayEquals(
                new int[][] {{0}, {0, 2}, {0}, {0, 1}, {1}}, index.values().toArray());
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
