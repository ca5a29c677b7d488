package dev.phasic.bench;

import dev.phasic.vectors.Metric;
import dev.phasic.vectors.Neighbours;
import dev.phasic.vectors.VectorIndex;
import java.awt.Color;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Builds each vector index once, and measures its recall and its queries a second at several beams. */
@Command(
        name = "recall",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Draws recall against queries a second, for Phasic's vector index and its peers.")
final class RecallCurve implements Callable<Integer> {
    private static final int[] BEAMS = {10, 14, 16, 20, 32, 48, 64};
    private static final int PASSES = 7;
    private static final int QUERIES = 2000;

    @Option(names = "--input", description = "clusters, or the folder of Fashion-MNIST")
    private String input = "clusters";

    @Option(names = "--size", description = "The most rows to index")
    private int size = 60_000;

    @Option(names = "--threads", description = "The threads that build and search")
    private int threads = 2;

    @Option(names = "-o", paramLabel = "FILE", description = "The chart")
    private String picture = "recall.png";

    @Override
    public Integer call() throws IOException {
        VectorInput data = VectorInput.of(input, size);
        var pool = new ForkJoinPool(threads);
        try {
            XYChart chart =
                    CompletableFuture.supplyAsync(() -> measure(data), pool).join();
            BitmapEncoder.saveBitmap(chart, picture, BitmapEncoder.BitmapFormat.PNG);
        } finally {
            pool.shutdown();
        }
        return 0;
    }

    private static XYChart measure(VectorInput data) {
        float[][] queries = Arrays.copyOf(data.queries, Math.min(QUERIES, data.queries.length));
        List<Neighbours> truth = VectorIndex.exact(data.rows, Metric.EUCLIDEAN).searchEach(queries, VectorLibrary.K);
        Map<VectorLibrary, Curve> curves = new EnumMap<>(VectorLibrary.class);
        for (VectorLibrary library : VectorLibrary.values()) {
            curves.put(library, new Curve(library.build(data.rows), queries, truth));
        }
        // The libraries and the beams take turns, so that a drift in the machine's speed affects them all alike.
        for (int pass = 0; pass < PASSES; pass++) {
            for (int point = 0; point < BEAMS.length; point++) {
                for (Curve curve : curves.values()) {
                    curve.time(point, pass);
                }
            }
        }
        XYChart chart = emptyChart();
        curves.forEach((library, curve) -> {
            chart.addSeries(library.title, curve.recalls, curve.medianRates());
            curve.print(library.title);
        });
        return chart;
    }

    private static XYChart emptyChart() {
        XYChart chart = new XYChartBuilder()
                .width(1000)
                .height(420)
                .xAxisTitle("Recall at " + VectorLibrary.K)
                .yAxisTitle("Queries a second")
                .build();
        chart.getStyler().setYAxisMin(0.0).setLocale(Locale.ROOT).setChartBackgroundColor(Color.WHITE);
        return chart;
    }

    /** One library's recall and queries a second, for each beam. */
    private static final class Curve {
        private final VectorLibrary.Searcher searcher;
        private final float[][] queries;
        private final double[] recalls = new double[BEAMS.length];
        private final double[][] rates = new double[BEAMS.length][PASSES];

        /** Finds the recalls, which also warms the code up for the timed passes. */
        Curve(VectorLibrary.Searcher searcher, float[][] queries, List<Neighbours> truth) {
            this.searcher = searcher;
            this.queries = queries;
            Arrays.setAll(recalls, point -> VectorLibrary.recall(searcher.search(queries, BEAMS[point]), truth));
        }

        void time(int point, int pass) {
            long start = System.nanoTime();
            int answers = searcher.search(queries, BEAMS[point]).size();
            rates[point][pass] = answers * 1e9 / (double) (System.nanoTime() - start);
        }

        double[] medianRates() {
            return Arrays.stream(rates)
                    .mapToDouble(passes -> Arrays.stream(passes).sorted().toArray()[PASSES / 2])
                    .toArray();
        }

        void print(String title) {
            for (int point = 0; point < BEAMS.length; point++) {
                System.out.printf(
                        Locale.ROOT,
                        "%s, beam %d: recall %.4f, %.0f queries a second%n",
                        title,
                        BEAMS[point],
                        recalls[point],
                        medianRates()[point]);
            }
        }
    }
}
