package dev.phasic.graphs.internal.frontier;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.parallel.Blocks;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import dev.phasic.parallel.internal.Prefetch;
import dev.phasic.parallel.internal.Scratch;
import dev.phasic.parallel.internal.Sizes;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of vertices, and the edge map that moves it along their arcs, after Shun and Blelloch, "Ligra" (2013). Each
 * step takes the cheapest of three ways: one thread pushes along a few arcs, all threads push along equal shares of
 * many, or the unvisited vertices pull from a {@link DenseFrontier}. Which thread finds a vertex follows the schedule,
 * so no result may depend on their order.
 */
public final class EdgeMap {
    private static final int MAX_SHARE = 1 << 13;

    /** One thread follows this many arcs before others could join in. */
    private static final int FEW = 1 << 9;

    /** Entering a vertex costs about as much as following this many arcs. */
    private static final int ARCS_PER_VERTEX = 4;

    private final Adjacency out;
    private final Visitor visitor;
    private final @Nullable DenseFrontier dense;
    private final int few = Parallel.grain(FEW);
    private final Scratch<ArcBatch> batches = new Scratch<>(ArcBatch::new);

    private int[] vertices = {};
    private int size;
    private int[] next = {};

    /** For each vertex, where its arcs start among those of the frontier; and then their total. */
    private int[] offsets = {};

    /** For each vertex, where its list starts in the graph. */
    private int[] lists = {};

    /** Makes an empty frontier that only pushes. */
    public EdgeMap(Adjacency out, Visitor visitor) {
        this(out, visitor, null);
    }

    /** Makes an empty frontier that may pull along the arcs {@code in}, which are those of {@code out} reversed. */
    public EdgeMap(Adjacency out, Adjacency in, Visitor.Pulling visitor) {
        this(out, visitor, new DenseFrontier(out, in, visitor));
    }

    private EdgeMap(Adjacency out, Visitor visitor, @Nullable DenseFrontier dense) {
        this.out = out;
        this.visitor = visitor;
        this.dense = dense;
    }

    /**
     * Becomes the first {@code count} vertices of an array. A step drops from the array the vertices that are not to be
     * followed, and the step after it overwrites the array.
     */
    public void set(int[] array, int count) {
        vertices = array;
        size = count;
    }

    /**
     * Returns an array that starts with the vertices, unless the frontier is dense. It is valid until the next step.
     */
    public int[] vertices() {
        return vertices;
    }

    public int size() {
        return size;
    }

    /** Follows the arcs of the vertices, and becomes the targets that the visitor keeps. */
    public void step() {
        if (dense == null || !dense.isActive()) {
            long atMost = size <= few ? out.degreeSum(vertices, 0, size) : Long.MAX_VALUE;
            int arcs = atMost <= few ? (int) atMost : enterAll();
            if (dense == null || !dense.takesOver(arcs, few)) {
                int[] found = IntArrays.grow(next, arcs, 0);
                int count = atMost <= few ? pushAlone(found) : pushAll(arcs, found);
                next = vertices;
                set(found, count);
                return;
            }
        }
        int[] thinned = dense.pull(few);
        if (thinned != null) {
            set(thinned, thinned.length);
        }
    }

    /**
     * Follows the arcs of the vertices, and returns the set of the targets that the visitor keeps. Unlike a step, it
     * needs no room for each arc, and leaves the frontier as it is.
     */
    public Bits pushToBits() {
        var found = new Bits(out.vertexCount());
        shares(enterAll(), FEW / 2).forEach((block, from, to) -> batches.lend(batch -> push(batch, from, to, found)));
        return found;
    }

    private int pushAlone(int[] found) {
        int entered = 0;
        for (int at = 0; at < size; at++) {
            vertices[entered] = vertices[at];
            entered += visitor.enter(vertices[at]) ? 1 : 0;
        }
        int count = 0;
        for (int at = 0; at < entered; at++) {
            int source = vertices[at];
            for (int arc = out.starts()[source]; arc < out.starts()[source + 1]; arc++) {
                if (visitor.follow(source, arc, out.neighbours()[arc])) {
                    found[count++] = out.neighbours()[arc];
                }
            }
        }
        return count;
    }

    /** Has the visitor enter the vertices in parallel, and returns how many arcs there are to follow. */
    private int enterAll() {
        if (size >= lists.length) {
            offsets = new int[size + size / 4 + 2];
            lists = new int[offsets.length - 1];
        }
        int[] starts = out.starts();
        shares(size, FEW / 2 / ARCS_PER_VERTEX).forEach((block, from, to) -> {
            for (int at = from; at < to; at++) {
                int vertex = vertices[at];
                lists[at] = starts[vertex];
                offsets[at] = starts[vertex + 1] - starts[vertex];
            }
            visitor.enterAll(vertices, offsets, from, to);
        });
        int arcs = 0;
        for (int at = 0; at < size; at++) {
            int degree = offsets[at];
            offsets[at] = arcs;
            arcs += degree;
        }
        offsets[size] = arcs;
        return arcs;
    }

    private int pushAll(int arcs, int[] found) {
        Blocks blocks = shares(arcs, FEW / 2);
        int[] ends = new int[blocks.count()];
        blocks.forEach((block, from, to) -> batches.lend(batch -> ends[block] = push(batch, from, to, found)));
        int count = 0;
        for (int block = 0; block < ends.length; block++) {
            System.arraycopy(found, blocks.start(block), found, count, ends[block] - blocks.start(block));
            count += ends[block] - blocks.start(block);
        }
        return count;
    }

    private int push(ArcBatch batch, int from, int to, int[] found) {
        int end = from;
        for (int first = from, length; first < to; first += length) {
            length = Math.min(to - first, ArcBatch.CAPACITY);
            int kept = follow(batch, first, length);
            System.arraycopy(batch.targets, 0, found, end, kept);
            end += kept;
        }
        return end;
    }

    private void push(ArcBatch batch, int from, int to, Bits found) {
        for (int first = from, length; first < to; first += length) {
            length = Math.min(to - first, ArcBatch.CAPACITY);
            int kept = follow(batch, first, length);
            for (int i = 0; i < kept; i++) {
                if (!found.contains(batch.targets[i])) {
                    found.add(batch.targets[i], true);
                }
            }
        }
    }

    /**
     * Splits a step into a share for each thread, or more if it is large. The results are joined in order, so a thread
     * tends to keep its part of a road map's wavefront, and the cache lines that go with it.
     */
    private static Blocks shares(int length, int least) {
        int even = Sizes.ceilDiv(length, Parallel.threads());
        return Blocks.of(length, Math.max(least, Math.min(MAX_SHARE, even)));
    }

    /** Lays a range of the frontier's arcs out in a batch, and has the visitor follow them. */
    private int follow(ArcBatch batch, int first, int length) {
        int owner = first == 0 ? 0 : ownerOf(first);
        int[] neighbours = out.neighbours();
        int[] heads = batch.heads;
        int sum = 0;
        for (int at = owner + 1; offsets[at] - first < length; at++) {
            heads[Math.max(0, offsets[at] - first)] = at;
            sum += neighbours[Math.min(lists[at], neighbours.length - 1)];
        }
        Prefetch.keep(sum);
        for (int i = 0; i < length; i++) {
            owner = Math.max(owner, heads[i]);
            heads[i] = 0;
            int arc = lists[owner] + first + i - offsets[owner];
            batch.sources[i] = vertices[owner];
            batch.arcs[i] = arc;
            batch.targets[i] = neighbours[arc];
        }
        return visitor.followAll(batch, length);
    }

    /** Returns the place of a vertex whose arcs start no later than this one, with only empty lists in between. */
    private int ownerOf(int arc) {
        int found = Arrays.binarySearch(offsets, 0, size, arc);
        return found < 0 ? ~found - 1 : found;
    }
}
