package dev.phasic.testkit.snapshot;

import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.internal.Failures;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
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
    private ArrayList<@Nullable Object> tokens;

    /** The number of tokens so far. The list can be longer while it is still shared with an earlier snapshot. */
    private int count;

    private enum Use {
        RESULT,
        DETACHED_RESULT,
        STATE
    }

    /**
     * The parts of a value that is being flattened. These objects form an explicit stack, since a value may be too deep
     * for recursion.
     */
    private static final class Parts {
        final @Nullable Object[] values;
        final @Nullable Parts outer;
        final int depth;
        int next;

        Parts(@Nullable Object[] values, @Nullable Parts outer) {
            this.values = values;
            this.outer = outer;
            depth = outer == null ? 0 : outer.depth + 1;
            if (depth > MAX_DEPTH) {
                throw new IllegalArgumentException("the result contains itself: compare it through a function");
            }
        }
    }

    private Snapshot(@Nullable Object root, Use use, @Nullable Snapshot earlier) {
        tokens = earlier == null ? new ArrayList<>() : earlier.tokens;
        IdentityHashMap<Object, Integer> visited = new IdentityHashMap<>();
        Parts open = new Parts(new Object[] {root}, null);
        while (open != null) {
            if (open.next == open.values.length) {
                open = open.outer;
                continue;
            }
            Object[] parts = add(open.values[open.next++], use, visited);
            open = parts == null ? open : new Parts(parts, open);
        }
    }

    /**
     * Takes a snapshot in which an object that overrides {@code equals} is kept by reference and compared by that
     * method.
     */
    public static Snapshot of(@Nullable Object value) {
        return new Snapshot(value, Use.RESULT, null);
    }

    /**
     * Takes a snapshot of another value, as {@link #of} does. If it equals this snapshot, the two share one list of
     * tokens, which saves memory.
     */
    public Snapshot ofRepeat(@Nullable Object value) {
        return new Snapshot(value, Use.RESULT, this);
    }

    /** Takes a snapshot that refers to nothing in the value, and so can be digested, or sent to another JVM. */
    public static Snapshot detached(@Nullable Object value) {
        return new Snapshot(value, Use.DETACHED_RESULT, null);
    }

    /**
     * Takes a {@linkplain #detached detached} snapshot of a state that the program goes on using. A stream, iterator or
     * future inside the state is refused, since reading it would disturb the program.
     */
    public static Snapshot ofState(@Nullable Object state) {
        return new Snapshot(state, Use.STATE, null);
    }

    private Anatomy anatomy(Object value, Use use) {
        try {
            Anatomy anatomy = Anatomy.of(value.getClass(), use != Use.RESULT);
            if (use == Use.STATE && anatomy.isLazy() && count > 0) {
                throw new IllegalArgumentException("reading a "
                        + value.getClass().getName() + " would disturb the program: make its field transient");
            }
            return anatomy;
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(
                    "at " + (use == Use.STATE ? "state" : "result") + Explanation.path(tokens, count) + ", "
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
            emit(value);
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
            emit(read);
            return null;
        }
        Object[] parts = (Object[]) read;
        emit(shape);
        if (shape.kind() != Shape.Kind.OBJECT) {
            emit(shape.kind() == Shape.Kind.MAP ? parts.length / 2 : parts.length);
        }
        return parts;
    }

    private void emit(@Nullable Object token) {
        if (count < tokens.size() && !same(tokens.get(count), token)) {
            tokens = new ArrayList<>(tokens.subList(0, count));
        }
        if (count++ == tokens.size()) {
            tokens.add(token);
        }
    }

    private static boolean same(@Nullable Object left, @Nullable Object right) {
        return Objects.equals(left, right) || Objects.deepEquals(left, right);
    }

    static boolean isBox(Class<?> type) {
        return MethodType.methodType(type).unwrap().returnType() != type;
    }

    /**
     * Returns the first difference from another snapshot, if any. A value's first tokens give its number of parts, so
     * one snapshot cannot be a proper prefix of another, and comparing up to the shorter length is enough.
     */
    @SuppressWarnings("ReferenceEquality")
    public Optional<Difference> firstDifference(String root, Snapshot other) {
        for (int i = 0; tokens != other.tokens && i < Math.min(count, other.count); i++) {
            if (!same(tokens.get(i), other.tokens.get(i))) {
                return Optional.of(Explanation.of(root, tokens, other.tokens, i));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns a 64-bit hash of a {@linkplain #detached detached} snapshot. Different snapshots almost never share one.
     */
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
