package dev.phasic.testkit.snapshot;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.internal.Failures;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value flattened into tokens, depth first: a {@link Shape} before each value that has parts, and the leaves. It is a
 * copy, so a computation that refills and returns the same array on every run is still compared fairly. No path is
 * kept: {@link Explanation} works one out from the tokens when two snapshots differ.
 */
public final class Snapshot implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MAX_DEPTH = 1_000_000;
    private static final IndexedRandom MIXER = IndexedRandom.of(0);

    @SuppressWarnings("NonApiType") // Only this type is sure to be serialisable.
    private final ArrayList<@Nullable Object> tokens = new ArrayList<>();

    private enum Use {
        RESULT,
        LASTING_RESULT,
        STATE
    }

    private Snapshot(@Nullable Object root, Use use) {
        IdentityHashMap<Object, Integer> visited = new IdentityHashMap<>();
        Deque<Iterator<@Nullable Object>> open = new ArrayDeque<>();
        open.push(Arrays.asList(new Object[] {root}).iterator());
        while (!open.isEmpty()) {
            if (open.size() > MAX_DEPTH) {
                throw new IllegalArgumentException("the result contains itself: compare it through a function");
            } else if (!open.element().hasNext()) {
                open.pop();
            } else {
                Object[] parts = add(open.element().next(), use, visited);
                if (parts != null) {
                    open.push(Arrays.asList(parts).iterator());
                }
            }
        }
    }

    /** Takes a snapshot in which an object with its own {@code equals} stands for itself. */
    public static Snapshot of(@Nullable Object value) {
        return new Snapshot(value, Use.RESULT);
    }

    /** Takes a snapshot that refers to nothing in the value, and so can be digested, or sent to another JVM. */
    public static Snapshot lasting(@Nullable Object value) {
        return new Snapshot(value, Use.LASTING_RESULT);
    }

    /** Takes a lasting snapshot of a state that the program goes on using, and so drains nothing that it holds. */
    public static Snapshot ofState(@Nullable Object state) {
        return new Snapshot(state, Use.STATE);
    }

    private Anatomy anatomy(Object value, Use use) {
        try {
            Anatomy anatomy = Anatomy.of(value.getClass(), use != Use.RESULT);
            boolean isLazy = Shape.STREAM.equals(anatomy.shape()) || Shape.FUTURE.equals(anatomy.shape());
            if (use == Use.STATE && isLazy && !tokens.isEmpty()) {
                throw new IllegalArgumentException("reading a "
                        + value.getClass().getName() + " would disturb the program: make its field transient");
            }
            return anatomy;
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(
                    "at " + (use == Use.STATE ? "state" : "result") + Explanation.path(tokens, tokens.size()) + ", "
                            + refusal.getMessage(),
                    refusal);
        }
    }

    /** Adds a value's own tokens, and returns its parts, or null if it is a leaf. */
    private Object @Nullable [] add(@Nullable Object value, Use use, IdentityHashMap<Object, Integer> visited) {
        if (value == null
                || value instanceof String
                || value instanceof Integer
                || value instanceof Double
                || value instanceof Long) {
            tokens.add(value);
            return null;
        }
        Anatomy anatomy = anatomy(value, use);
        Integer earlier = anatomy.hasIdentity() ? visited.putIfAbsent(value, visited.size()) : null;
        Object read;
        try {
            read = earlier == null ? anatomy.reader().read(value) : "the very object that was met as number " + earlier;
        } catch (Exception e) {
            throw Failures.rethrow(e);
        }
        Shape shape = anatomy.shape();
        if (shape == null || earlier != null) {
            tokens.add(read);
            return null;
        }
        Object[] parts = (Object[]) read;
        tokens.add(shape);
        if (shape.kind() != Shape.Kind.OBJECT) {
            tokens.add(shape.kind() == Shape.Kind.MAP ? parts.length / 2 : parts.length);
        }
        return parts;
    }

    static boolean isBox(Class<?> type) {
        return MethodType.methodType(type).unwrap().returnType() != type;
    }

    /** Every value's first tokens tell its extent, so two snapshots that agree as far as the shorter goes are equal. */
    public Optional<Difference> firstDifference(String root, Snapshot other) {
        for (int i = 0; i < Math.min(tokens.size(), other.tokens.size()); i++) {
            if (!Objects.deepEquals(tokens.get(i), other.tokens.get(i))) {
                return Optional.of(Explanation.of(root, tokens, other.tokens, i));
            }
        }
        return Optional.empty();
    }

    /** Returns 64 bits that all but surely differ between {@linkplain #lasting lasting} snapshots that do. */
    public long digest() {
        long digest = 0;
        for (Object token : tokens) {
            digest = token == null
                    ? mix(digest, 0)
                    : digest(mix(digest, token.getClass().getName().hashCode()), token);
        }
        return digest;
    }

    private static long digest(long before, Object token) {
        if (token instanceof String text) {
            return text.chars().asLongStream().reduce(mix(before, text.length()), Snapshot::mix);
        } else if (token instanceof double[] array) {
            long digest = mix(before, array.length);
            for (double element : array) {
                digest = mix(digest, Double.doubleToLongBits(element));
            }
            return digest;
        } else if (token instanceof long[] array) {
            return Arrays.stream(array).reduce(mix(before, array.length), Snapshot::mix);
        } else if (token instanceof int[] array) {
            return Arrays.stream(array).asLongStream().reduce(mix(before, array.length), Snapshot::mix);
        } else if (token instanceof Double number) {
            return mix(before, Double.doubleToLongBits(number));
        } else if (token instanceof Long number) {
            return mix(before, number);
        } else if (token instanceof Shape shape) {
            return mix(before, shape.name().hashCode() + shape.kind().name().hashCode());
        }
        // The hash code of any other box is its value.
        int length = token.getClass().isArray() ? Array.getLength(token) : -1;
        long digest = mix(before, length < 0 ? token.hashCode() : length);
        for (int i = 0; i < length; i++) {
            digest = mix(digest, Array.get(token, i).hashCode());
        }
        return digest;
    }

    private static long mix(long digest, long word) {
        return MIXER.longAt(digest + word);
    }

    @Override
    public String toString() {
        return Explanation.show(tokens, 0);
    }
}
