package dev.phasic.hashtable.baseline.internal.compact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cleary's buckets have the layout that the paper shows. */
class ClearyClustersTest {
    /** Figure 1 of "A Parallel Compact Hash Table", and the two inserts that its text goes through. */
    @Test
    void clearyBucketsMatchThePapersFigure() {
        assertThat(draw(figure())).containsExactly("7v", "9c", "", "3v", "4v", "8c", "8vc", "0", "9c", "");

        Clusters with43 = figure();
        with43.add(1 + 4, 3, true);
        assertThat(draw(with43)).containsExactly("7v", "9c", "3", "4v", "8vc", "3", "8vc", "0", "9c", "");

        Clusters with49 = figure();
        with49.add(1 + 4, 9, true);
        assertThat(draw(with49)).containsExactly("7v", "9c", "3", "4v", "8vc", "8", "9vc", "0", "9c", "");
        assertThat(IntStream.range(0, 100).filter(key -> with49.contains(1 + key / 10, key % 10)))
                .containsExactly(7, 9, 33, 34, 38, 48, 49, 60, 69);
    }

    /** The paper's ten buckets lie between the two that stay empty. */
    private static Clusters figure() {
        var clusters = new ClearyClusters.Narrow(12, true);
        IntStream.of(7, 9, 33, 34, 38, 48, 60, 69).forEach(key -> clusters.add(1 + key / 10, key % 10, false));
        return clusters;
    }

    private static List<String> draw(Clusters clusters) {
        return IntStream.rangeClosed(1, 10)
                .mapToLong(clusters::load)
                .mapToObj(bucket -> bucket == 0
                        ? ""
                        : (bucket >>> ClearyClusters.FLAGS)
                                + ((bucket & ClearyClusters.VIRGIN) == 0 ? "" : "v")
                                + ((bucket & ClearyClusters.CHANGE) == 0 ? "" : "c"))
                .toList();
    }
}
