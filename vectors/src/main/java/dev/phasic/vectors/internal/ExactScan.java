package dev.phasic.vectors.internal;

import dev.phasic.parallel.Gather;
import dev.phasic.parallel.Parallel;
import dev.phasic.parallel.Reduce;
import dev.phasic.vectors.Neighbours;
import java.util.Arrays;
import java.util.List;

/**
 * Compares queries with every row. The rows are scanned in tiles that fit in cache, and a whole group of queries is
 * compared with one tile before the next tile is loaded.
 */
public final class ExactScan {
    private static final int QUERIES_PER_GROUP = 32;
    private static final int FLOATS_PER_TILE = 1 << 15;
    private static final long TASKS_PER_THREAD = 8;

    /** Tells whether a query may have a row in its result. */
    public interface Filter {
        boolean allows(int query, int row);
    }

    private final Rows rows;
    private final List<float[]> queries;
    private final int k;
    private final Filter filter;
    private final int tileRows;

    private ExactScan(Rows rows, List<float[]> queries, int k, Filter filter) {
        this.rows = rows;
        this.queries = queries;
        this.k = k;
        this.filter = filter;
        tileRows = Parallel.grain(Math.max(2, Math.min(1024, FLOATS_PER_TILE / Math.max(1, rows.dimension()))));
    }

    public static List<Neighbours> search(Rows rows, List<float[]> queries, int k, Filter filter) {
        return new ExactScan(rows, queries, k, filter).run();
    }

    private List<Neighbours> run() {
        int groups = (int) ((queries.size() + QUERIES_PER_GROUP - 1L) / QUERIES_PER_GROUP);
        int tiles = (rows.size() + tileRows - 1) / tileRows;
        // If there are too few query groups to keep the threads busy, each group's rows are also split among tasks. The
        // result does not depend on that split.
        int tilesPerTask =
                (int) Math.min(1 + tiles, 1 + (long) tiles * groups / (TASKS_PER_THREAD * Parallel.threads()));
        return Gather.list(groups, 1, (number, out) -> {
            Group group = Reduce.collect(tiles, tilesPerTask, () -> new Group(number), Group::scan, Group::addAll);
            for (NearestRows nearest : group.nearest) {
                out.accept(NearestRows.neighbours(nearest.drain(), k));
            }
        });
    }

    /** The nearest rows found so far for each query of one group. */
    private final class Group {
        private final int first;
        private final NearestRows[] nearest;
        private final int[] picked = new int[Math.min(tileRows, rows.size())];
        private final float[] distances = new float[picked.length];

        Group(int number) {
            first = number * QUERIES_PER_GROUP;
            nearest = new NearestRows[Math.min(QUERIES_PER_GROUP, queries.size() - first)];
            Arrays.setAll(nearest, query -> new NearestRows(k));
        }

        void scan(int tile) {
            int count = Math.min(tileRows, rows.size() - tile * tileRows);
            Arrays.setAll(picked, i -> tile * tileRows + i);
            for (int query = 0; query < nearest.length; query++) {
                rows.distancesFrom(queries.get(first + query)).measure(picked, count, distances);
                for (int i = 0; i < count; i++) {
                    long key = NearestRows.key(distances[i], picked[i]);
                    if (nearest[query].admits(key) && filter.allows(first + query, picked[i])) {
                        nearest[query].add(key);
                    }
                }
            }
        }

        void addAll(Group other) {
            for (int query = 0; query < nearest.length; query++) {
                nearest[query].addAll(other.nearest[query]);
            }
        }
    }
}
