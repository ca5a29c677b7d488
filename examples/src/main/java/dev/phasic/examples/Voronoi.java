package dev.phasic.examples;

import dev.phasic.graphs.Frontier;
import dev.phasic.graphs.Graph;
import dev.phasic.graphs.Graphs;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.PriorityWrites;
import dev.phasic.parallel.Tabulate;
import java.util.Arrays;

/** A new graph algorithm on a frontier: regions grow from several sites at once, until they meet. */
public final class Voronoi {
    /** The region of a vertex that no site reaches. */
    static final int NONE = Integer.MAX_VALUE;

    private Voronoi() {}

    /** Returns for each vertex the site that is the fewest edges away, or the smallest such site if there is a tie. */
    static int[] regions(Graph graph, int... sites) {
        boolean[] settled = new boolean[graph.vertexCount()];
        int[] regions = Tabulate.ints(settled.length, vertex -> NONE);
        for (int site : sites) {
            regions[site] = site;
        }
        for (Frontier rim = Frontier.of(graph, sites); !rim.isEmpty(); ) {
            for (int vertex : rim.vertices()) {
                settled[vertex] = true;
            }
            // A step reads the regions of settled vertices and writes only those of unsettled ones, keeping the
            // minimum. So the result does not depend on the order of its calls.
            rim = rim.expand(
                    (from, to, weight) -> PriorityWrites.writeMin(regions, to, regions[from]), to -> settled[to]);
        }
        return regions;
    }

    public static void main(String[] args) {
        Graph graph = Graph.undirected(Graphs.grid3d(100, 1));
        int[] sites = IndexedRandom.of(1).sample(5, graph.vertexCount());
        int[] regions = regions(graph, sites);
        for (int site : sites) {
            long size = Arrays.stream(regions).filter(region -> region == site).count();
            System.out.println("site " + site + " is nearest to " + size + " vertices");
        }
    }
}
