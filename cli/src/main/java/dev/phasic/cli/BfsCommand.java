package dev.phasic.cli;

import dev.phasic.graphs.Bfs;
import dev.phasic.graphs.BfsTree;
import dev.phasic.graphs.Graph;

final class BfsCommand extends SourceJob {
    BfsCommand() {
        super(
                "Search breadth first, and print each vertex reached with its parent and depth.",
                "phasic bfs --source Basel rail.csv");
    }

    @Override
    Tree search(Graph graph, int start) {
        BfsTree tree = Bfs.from(graph, start);
        return new Tree(tree.parents(), vertex -> tree.depths()[vertex]);
    }
}
