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

/** Breadth-first search, a level at a time. A child keeps the smallest parent that the last level offers it. */
public final class BreadthFirst implements Visitor.Pulling {
    private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);

    /** Compared without its sign, this loses to every vertex. */
    private static final int UNREACHED = -1;

    private static final int GRAIN = 1 << 16;

    private final int[] parents;
    private final int[] depths;
    private final Bits visited;
    private int depth;

    /** Searches along the arcs {@code out}. With the reversed arcs {@code in}, it can skip most of a dense graph's. */
    public BreadthFirst(Adjacency out, @Nullable Adjacency in, int source) {
        int[][] arrays = unreached(out.vertexCount());
        parents = arrays[0];
        depths = arrays[1];
        visited = new Bits(out.vertexCount());
        parents[source] = source;
        EdgeMap frontier = in == null ? new EdgeMap(out, this) : new EdgeMap(out, in, this);
        for (frontier.set(new int[] {source}, 1); frontier.size() > 0; depth++) {
            frontier.step();
        }
    }

    /** The JVM zeroes a new array on one thread, so the two are made side by side. */
    private static int[][] unreached(int count) {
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

    /** An atomic write waits for all earlier ones, so the depths have a loop of their own. */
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
        int open = 0;
        for (int i = 0; i < count; i++) {
            int child = targets[i];
            sources[open] = sources[i];
            targets[open] = child;
            open += 1 - visited.get(child);
        }
        Prefetch.ints(parents, targets, 0, open);
        return offerAll(sources, targets, open);
    }

    /** Gives each child its smallest offer, and packs those that had none. */
    private int offerAll(int[] offers, int[] children, int count) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            int child = children[i];
            int earlier = parents[child];
            while (offers[i] < (earlier & Integer.MAX_VALUE)
                    && !INTS.compareAndSet(parents, child, earlier, offers[i])) {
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
