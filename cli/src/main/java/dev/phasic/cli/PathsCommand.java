package dev.phasic.cli;

import dev.phasic.graphs.Graph;
import dev.phasic.graphs.ShortestPaths;

final class PathsCommand extends SourceJob {
    PathsCommand() {
        super(
                "Find shortest paths, and print each vertex reached with its parent and distance.",
                "phasic paths --source Basel rail.csv");
    }

    @Override
    boolean usesWeights() {
        return true;
    }

    @Override
    Tree search(Graph graph, int start) {
        ShortestPaths paths = ShortestPaths.from(graph, start);
        return new Tree(paths.parents(), vertex -> paths.distances()[vertex]);
    }
}
