package dev.phasic.graphs.internal.bfs;

import dev.phasic.graphs.internal.Adjacency;
import dev.phasic.graphs.internal.frontier.ArcBatch;
import dev.phasic.graphs.internal.frontier.EdgeMap;
import dev.phasic.graphs.internal.frontier.Visitor;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.internal.Bits;
import dev.phasic.parallel.internal.Prefetch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Breadth-first search, one level at a time. A vertex's parent is its smallest neighbour in the previous level. */
public final class BreadthFirst implements Visitor.Pulling {
    private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);

    /**
     * The parent and depth of an unreached vertex. With its sign bit masked off it is larger than every vertex, so any
     * real parent replaces it.
     */
    private static final int UNREACHED = -1;

    private static final int GRAIN = 1 << 16;

    private final int[] parents;
    private final int[] depths;
    private final Bits visited;
    private int depth;

    /**
     * Runs the search along the arcs {@code out}. If the reversed arcs {@code in} are given, large levels use the
     * bottom-up step, which skips most arcs.
     */
    public BreadthFirst(Adjacency out, @Nullable Adjacency in, int source) {
        int[][] arrays = newUnreachedArrays(out.vertexCount());
        parents = arrays[0];
        depths = arrays[1];
        visited = new Bits(out.vertexCount());
        parents[source] = source;
        EdgeMap frontier = in == null ? new EdgeMap(out, this) : new EdgeMap(out, in, this);
        for (frontier.set(new int[] {source}, 1); frontier.size() > 0; depth++) {
            frontier.step();
        }
    }

    /**
     * Returns two arrays filled with {@link #UNREACHED}. The JVM zeroes a new array on one thread, so they are
     * allocated in parallel.
     */
    private static int[][] newUnreachedArrays(int count) {
        int[][] arrays = new int[2][];
        Parallel.forEach(0, arrays.length, count > GRAIN ? 1 : arrays.length, i -> {
            int[] array = new int[count];
            Parallel.forEachRange(0, count, GRAIN, (from, to) -> Arrays.fill(array, from, to, UNREACHED));
            arrays[i] = array;
        });
        return arrays;
    }

    @Override
    public boolean enter(int vertex) {
        visited.add(vertex);
        depths[vertex] = depth;
        return true;
    }

    @Override
    public boolean follow(int parent, int arc, int child) {
        if (visited.contains(child)) {
            return false;
        }
        int earlier = parents[child];
        parents[child] = Math.min(earlier & Integer.MAX_VALUE, parent);
        return earlier == UNREACHED;
    }

    /**
     * Marks the vertices as visited and sets their depths. The depths are written in a separate loop, because each
     * atomic write to the bit set would wait for the cache miss of the depth written before it.
     */
    @Override
    public void enterAll(int[] vertices, int[] degrees, int from, int to) {
        for (int at = from; at < to; at++) {
            visited.add(vertices[at], true);
        }
        for (int at = from; at < to; at++) {
            depths[vertices[at]] = depth;
        }
    }

    @Override
    public int followAll(ArcBatch batch, int count) {
        int[] sources = batch.sources;
        int[] targets = batch.targets;
        int unvisited = 0;
        for (int i = 0; i < count; i++) {
            int child = targets[i];
            sources[unvisited] = sources[i];
            targets[unvisited] = child;
            unvisited += 1 - visited.get(child);
        }
        Prefetch.ints(parents, targets, 0, unvisited);
        return writeMinParents(sources, targets, unvisited);
    }

    /**
     * Lowers each child's parent to the candidate parent, if that is smaller. Moves the children that had no parent
     * before to the front of {@code children}, and returns their number.
     */
    private int writeMinParents(int[] candidates, int[] children, int count) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            int child = children[i];
            int earlier = parents[child];
            while (candidates[i] < (earlier & Integer.MAX_VALUE)
                    && !INTS.compareAndSet(parents, child, earlier, candidates[i])) {
                earlier = parents[child];
            }
            children[found] = child;
            found += earlier >>> 31;
        }
        return found;
    }

    @Override
    public Bits visited() {
        return visited;
    }

    @Override
    public void adopt(int[] children, int[] found, int count) {
        for (int i = 0; i < count; i++) {
            parents[children[i]] = found[i];
            depths[children[i]] = depth + 1;
        }
    }

    public int[] parents() {
        return parents;
    }

    public int[] depths() {
        return depths;
    }
}
