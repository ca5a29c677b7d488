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
 * A frontier of vertices, and the edge map that advances it along their arcs, after Shun and Blelloch, "Ligra" (2013).
 * Each step uses the cheapest of three methods: one thread follows the arcs of a small frontier, all threads follow
 * equal shares of the arcs of a larger one (both are called <em>pushing</em>), or the unvisited vertices search for a
 * parent in a {@link DenseFrontier} (<em>pulling</em>). The order of the frontier's vertices depends on the thread
 * schedule, so no result may depend on that order.
 */
public final class EdgeMap {
    private static final int MAX_SHARE = 1 << 13;

    /** Up to this many arcs are followed on one thread, which finishes them before other threads could start. */
    private static final int SEQUENTIAL_ARCS = 1 << 9;

    /** Entering a vertex costs about as much as following this many arcs. */
    private static final int ARCS_PER_VERTEX = 4;

    private final Adjacency out;
    private final Visitor visitor;
    private final @Nullable DenseFrontier dense;
    private final int sequentialArcs = Parallel.grain(SEQUENTIAL_ARCS);
    private final Scratch<ArcBatch> batches = new Scratch<>(ArcBatch::new);

    private int[] vertices = {};
    private int size;
    private int[] next = {};

    /** The prefix sums of the degrees of the frontier's vertices. The entry at {@code size} is the total. */
    private int[] offsets = {};

    /** For each vertex of the frontier, the index of its first arc in the graph. */
    private int[] listStarts = {};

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
     * Sets the frontier to the first {@code count} vertices of an array, without copying. The array is then used as a
     * buffer: the next step may remove the vertices that the visitor skips, and the step after that overwrites it.
     */
    public void set(int[] array, int count) {
        vertices = array;
        size = count;
    }

    /**
     * Returns an array whose first {@link #size} entries are the frontier. It is valid until the next step, and is not
     * updated while the frontier is dense.
     */
    public int[] vertices() {
        return vertices;
    }

    public int size() {
        return size;
    }

    /** Follows the arcs of the vertices, and replaces the frontier by the targets that the visitor keeps. */
    public void step() {
        if (dense == null || !dense.isActive()) {
            long maxArcs = size <= sequentialArcs ? out.degreeSum(vertices, 0, size) : Long.MAX_VALUE;
            int arcs = maxArcs <= sequentialArcs ? (int) maxArcs : enterAll();
            if (dense == null || !dense.recordAndChoosePull(arcs, sequentialArcs)) {
                int[] found = IntArrays.grow(next, arcs, 0);
                int count = maxArcs <= sequentialArcs ? pushSequentially(found) : pushAll(arcs, found);
                next = vertices;
                set(found, count);
                return;
            }
        }
        int[] sparse = dense.pull(sequentialArcs);
        if (sparse != null) {
            set(sparse, sparse.length);
        }
    }

    /**
     * Follows the arcs of the vertices, and returns the set of the targets that the visitor keeps. Unlike {@link
     * #step}, it needs no array with an entry per arc, and leaves the frontier as it is.
     */
    public Bits pushToBits() {
        var found = new Bits(out.vertexCount());
        splitAmongThreads(enterAll(), SEQUENTIAL_ARCS / 2)
                .forEach((block, from, to) -> batches.lend(batch -> push(batch, from, to, found)));
        return found;
    }

    private int pushSequentially(int[] found) {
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
        if (size >= listStarts.length) {
            offsets = new int[size + size / 4 + 2];
            listStarts = new int[offsets.length - 1];
        }
        int[] starts = out.starts();
        splitAmongThreads(size, SEQUENTIAL_ARCS / 2 / ARCS_PER_VERTEX).forEach((block, from, to) -> {
            for (int at = from; at < to; at++) {
                int vertex = vertices[at];
                listStarts[at] = starts[vertex];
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
        Blocks blocks = splitAmongThreads(arcs, SEQUENTIAL_ARCS / 2);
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
     * Splits a range into one block per thread, or into more blocks if it is large. The blocks' results are
     * concatenated in order, so in a graph such as a road map a thread tends to work on the same region in every step,
     * and finds that region in its cache.
     */
    private static Blocks splitAmongThreads(int length, int least) {
        int even = Sizes.ceilDiv(length, Parallel.threads());
        return Blocks.of(length, Math.max(least, Math.min(MAX_SHARE, even)));
    }

    /**
     * Copies {@code length} of the frontier's arcs, starting at {@code first}, into a batch and passes it to the
     * visitor. Returns the number of targets that the visitor kept.
     */
    private int follow(ArcBatch batch, int first, int length) {
        int owner = first == 0 ? 0 : ownerOf(first);
        int[] neighbours = out.neighbours();
        int[] heads = batch.heads;
        int sum = 0;
        for (int at = owner + 1; offsets[at] - first < length; at++) {
            heads[Math.max(0, offsets[at] - first)] = at;
            sum += neighbours[Math.min(listStarts[at], neighbours.length - 1)];
        }
        Prefetch.keep(sum);
        for (int i = 0; i < length; i++) {
            owner = Math.max(owner, heads[i]);
            heads[i] = 0;
            int arc = listStarts[owner] + first + i - offsets[owner];
            batch.sources[i] = vertices[owner];
            batch.arcs[i] = arc;
            batch.targets[i] = neighbours[arc];
        }
        return visitor.followAll(batch, length);
    }

    /**
     * Returns the position in the frontier of the vertex that owns an arc, counting the frontier's arcs from 0. It may
     * instead return an earlier position, if only empty lists lie between there and the owner.
     */
    private int ownerOf(int arc) {
        int found = Arrays.binarySearch(offsets, 0, size, arc);
        return found < 0 ? ~found - 1 : found;
    }
}
