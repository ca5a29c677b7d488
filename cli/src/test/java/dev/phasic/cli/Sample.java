package dev.phasic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A small file for each reader, and a command that reads it. Every command that reads is here. */
enum Sample {
    LINES("a.txt", "pear\nfig\npear\nZürich\n", "dedup FILE"),
    NUMBERS("a.txt", "sequenceInt\n7\n-3\n007\n", "dedup --numbers FILE"),
    EDGES("a.csv", "from,to,cost\nBern,\"St. Gallen\",1.5\nBern,Zürich,2\n", "forest --minimum FILE"),
    MATRIX("a.mtx", "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 3\n3 1 4\n", "bfs FILE"),
    DIMACS("a.gr", "c roads\np sp 3 2\na 1 2 3\na 2 3 1\n", "components FILE"),
    METIS("a.graph", "3 2 11\n5 2 7\n5 1 7 3 8\n5 2 8\n", "contract FILE"),
    ADJACENCY("a.adj", "WeightedAdjacencyGraph\n2\n1\n0\n1\n1\n2.5\n", "forest FILE"),
    EDGE_ARRAY("a.pbbs", "EdgeArray\n0 1\n1 2\n", "components FILE"),
    LABELS("a.csv", "vertex,label\n1,Zürich\n2,Zürich\n", "contract GRAPH --labels FILE"),
    POINTS("a.csv", "x,y\n0,0\n1.5,0\n0,1\n1,1\n", "refine --max-points 20 FILE"),
    POINT_SEQUENCE("a.pbbs", "pbbs_sequencePoint2d\n0 0\n1 0\n0 1\n", "triangulate FILE"),
    TRIANGLES("a.pbbs", "pbbs_triangles\n3\n1\n0 0\n1 0\n0 1\n0 1 2\n", "triangulate FILE"),
    NODE("a.node", "3 2 0 1\n1 0 0 1\n2 1 0 1\n3 0 1 1\n", "triangulate FILE"),
    POLY(
            "a.poly",
            "4 2 0 0\n1 0 0\n2 2 1\n3 0 2\n4 1 1\n4 0\n1 1 2\n2 2 3\n3 3 4\n4 4 1\n1\n1 9 9\n",
            "triangulate FILE"),
    FASTA("a.fa", ">one gene\nACGT\nacg\n>two\nTTACG\n", "longest-repeat FILE"),
    VECTORS("a.csv", "name,a,b\nZürich,1.5,2\nBern,0,1\nChur,3,4\n", "neighbours FILE"),
    WORD_VECTORS("a.vec", "3 2\nZürich 1.5 2\n# 0 1\n1999 3 4\n", "neighbours FILE"),
    PATTERNS("a.txt", "1 2\n3\n", "search GRAPH --patterns FILE");

    final String text;
    private final String name;
    private final String command;

    Sample(String name, String text, String command) {
        this.name = name;
        this.text = text;
        this.command = command;
    }

    Path file(Path folder) {
        return folder.resolve(name);
    }

    /** Saves the bytes in place of the sample, and returns the command line that reads them. */
    List<String> arguments(Path folder, byte[] bytes) throws IOException {
        Path graph = Files.writeString(folder.resolve("graph"), "1 2\n2 3\n");
        Path file = Files.write(file(folder), bytes);
        return Stream.of(command.split(" ", -1))
                .map(word -> word.equals("FILE") ? file.toString() : word.equals("GRAPH") ? graph.toString() : word)
                .toList();
    }
}
