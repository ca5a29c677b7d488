package dev.phasic.bench.report;

import java.util.List;
import java.util.Locale;

/** The public entry points, each with its benchmark, its usual input and its worst-case inputs. */
@SuppressWarnings("ImmutableEnumChecker")
enum Algorithm {
    DISTINCT("Distinct.firstSeen", "fastutil", 20_000_000, "uniform", "equal", "rising", "multiples"),
    GROWING_SET("Distinct.growingSet", "", 20_000_000, "uniform", "rising", "multiples", "table-order"),
    BFS("Graph.bfs", "bfsSequential", 4_000_000, "random", "path", "star", "parallel"),
    FOREST("Graph.forest", "forestSequential", 4_000_000, "random", "path", "star", "parallel"),
    MATCHING("Graph.matching", "matchingSequential", 4_000_000, "random", "path", "star", "parallel"),
    CONTRACTION("Graph.contraction", "contractionSequential", 4_000_000, "random", "path", "star", "parallel"),
    TRIANGULATE("Mesh.triangulate", "", 1_000_000, "square", "grid", "circle", "line", "far"),
    REFINE("Mesh.refine", "", 1_000_000, "square", "grid", "circle", "far"),
    SUFFIX_TREE("String.suffixTree", "", 40_000_000, "", "strains", "letter", "fibonacci", "doubled"),
    SEARCH("String.search", "binarySearch", 40_000_000, "");

    /** The method of its sequential Java peer, or empty. */
    final String peer;

    final List<String> worstShapes;
    private final String benchmark;
    private final int size;
    private final String usualShape;

    Algorithm(String benchmark, String peer, int size, String usualShape, String... worstShapes) {
        this.benchmark = benchmark;
        this.peer = peer;
        this.size = size;
        this.usualShape = usualShape;
        this.worstShapes = List.of(worstShapes);
    }

    int size(Lab lab) {
        return lab.scale.headline(size);
    }

    /** Returns the query at full size, in a fork of its own. */
    Query full(Lab lab) {
        return full(lab, usualShape);
    }

    Query full(Lab lab, String shape) {
        Query query = lab.query(benchmark).with("size", size(lab));
        if (usualShape.isEmpty()) {
            return query.with("text", shape.isEmpty() ? lab.text : shape).timed(1, 3);
        }
        Query shaped = query.with("shape", shape);
        return this == REFINE || this == GROWING_SET ? shaped.timed(1, 3) : shaped.timed(3, 5);
    }

    /** Returns the query at a tenth of the size. */
    Query tenth(Lab lab) {
        return tenth(lab, usualShape);
    }

    Query tenth(Lab lab, String shape) {
        return full(lab, shape).with("size", size(lab) / 10).sharing(toString()).timed(2, 3);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
