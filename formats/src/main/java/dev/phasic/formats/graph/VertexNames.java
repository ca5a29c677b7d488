package dev.phasic.formats.graph;

import dev.phasic.algorithms.internal.ByteNumbering;
import dev.phasic.formats.text.Bytes;
import dev.phasic.formats.text.Row;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** The names that a file gives its vertices. */
public abstract class VertexNames {
    public abstract String name(int vertex);

    /** Returns the vertex with this name, or -1. */
    public abstract int vertex(String name);

    /** Adds a vertex's name to a row of output. */
    public abstract Row add(Row row, int vertex);

    static VertexNames consecutive(int first, int count) {
        return new Numbers(
                vertex -> (long) first + vertex,
                name -> name >= first && name - first < count ? (int) (name - first) : -1);
    }

    static VertexNames ascending(long[] names) {
        return new Numbers(vertex -> names[vertex], name -> Math.max(-1, Arrays.binarySearch(names, name)));
    }

    static VertexNames of(ByteNumbering words) {
        return new Words(words);
    }

    private static final class Numbers extends VertexNames {
        private final IntToLongFunction names;
        private final LongToIntFunction vertices;

        Numbers(IntToLongFunction names, LongToIntFunction vertices) {
            this.names = names;
            this.vertices = vertices;
        }

        @Override
        public String name(int vertex) {
            return Long.toString(names.applyAsLong(vertex));
        }

        @Override
        public int vertex(String name) {
            try {
                // A spreadsheet may save 7 as 7.0.
                return vertices.applyAsInt(new BigDecimal(name).longValueExact());
            } catch (NumberFormatException | ArithmeticException notWhole) {
                return -1;
            }
        }

        @Override
        public Row add(Row row, int vertex) {
            return row.add(names.applyAsLong(vertex));
        }
    }

    private static final class Words extends VertexNames {
        private final ByteNumbering words;
        private @Nullable Map<String, Integer> index;

        Words(ByteNumbering words) {
            this.words = words;
        }

        @Override
        public String name(int vertex) {
            return Bytes.text(words.bytes(vertex), words.start(vertex), words.end(vertex));
        }

        @Override
        public synchronized int vertex(String name) {
            if (index == null) {
                index = new HashMap<>();
                for (int vertex = 0; vertex < words.size(); vertex++) {
                    index.putIfAbsent(name(vertex), vertex);
                }
            }
            return index.getOrDefault(name, -1);
        }

        @Override
        public Row add(Row row, int vertex) {
            byte[] bytes = words.bytes(vertex);
            for (int at = words.start(vertex); at < words.end(vertex); at++) {
                if (bytes[at] < 0) {
                    return row.add(name(vertex));
                }
            }
            return row.add(bytes, words.start(vertex), words.end(vertex));
        }
    }
}
