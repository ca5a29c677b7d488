package dev.phasic.hashtable.internal.keys;

import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.constant;
import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.explicitCastArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.identity;
import static java.lang.invoke.MethodType.methodType;

import dev.phasic.hashtable.internal.keys.Strategy.Hash;
import dev.phasic.parallel.internal.Failures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Hashes, tests and orders a record by its components, in the order of their declaration. The hash and the test are
 * each one method handle, which the JVM compiles for that record alone, with no boxing. Tables seldom ask for the
 * order, so it is a plain loop.
 */
final class RecordStrategy {
    private static final MethodHandle APPEND = findStatic(Hashes.class, "append", long.class, long.class, long.class);
    private static final MethodHandle SUM = findStatic(Long.class, "sum", long.class, long.class, long.class);
    private static final MethodHandle SAME_BITS =
            findStatic(RecordStrategy.class, "sameBits", boolean.class, long.class, long.class);
    private static final MethodHandle FLOAT_BITS = findStatic(Float.class, "floatToIntBits", int.class, float.class);
    private static final MethodHandle DOUBLE_BITS =
            findStatic(Double.class, "doubleToLongBits", long.class, double.class);
    private static final MethodHandle HASH =
            findVirtual(Hash.class, "of", methodType(long.class, Object.class, long.class));
    private static final MethodHandle TEST =
            findVirtual(BiPredicate.class, "test", methodType(boolean.class, Object.class, Object.class));

    private RecordStrategy() {}

    /** A component's accessor, and a strategy for its values that takes null. */
    record Component(MethodHandle accessor, Strategy<Object> strategy) {
        /** Returns a handle from a record and a seed to this component's hash. A primitive's is that of its box. */
        MethodHandle hash() {
            return isPrimitive()
                    ? filterArguments(SUM, 0, bits())
                    : filterArguments(HASH.bindTo(strategy.hash), 0, value());
        }

        /** Returns a handle that tells whether two records agree in this component. */
        MethodHandle same() {
            return isPrimitive()
                    ? filterArguments(SAME_BITS, 0, bits(), bits())
                    : filterArguments(TEST.bindTo(strategy.same), 0, value(), value());
        }

        /** Returns a handle from a record to this component as an object. */
        MethodHandle value() {
            return accessor.asType(MethodType.genericMethodType(1));
        }

        /** Returns a handle from a record to this primitive component as a long. Every NaN gives the same one. */
        private MethodHandle bits() {
            Class<?> type = accessor.type().returnType();
            MethodHandle integral = accessor;
            if (type == float.class) {
                integral = filterReturnValue(accessor, FLOAT_BITS);
            } else if (type == double.class) {
                integral = filterReturnValue(accessor, DOUBLE_BITS);
            }
            return explicitCastArguments(integral, methodType(long.class, Object.class));
        }

        private boolean isPrimitive() {
            return accessor.type().returnType().isPrimitive();
        }
    }

    static Strategy<Object> of(Class<?> type, List<Component> components) {
        MethodHandle hash = hashOfAll(components);
        MethodHandle same = sameInAll(components);
        List<Strategy<Object>> orders =
                components.stream().map(RecordStrategy::byComponent).toList();
        return Strategy.byContents(
                (key, seed) -> callHash(hash, type.cast(key), seed),
                (a, b) -> compare(orders, type.cast(a), type.cast(b)),
                (a, b) -> callTest(same, a, b));
    }

    /** Returns a handle from a record and a seed to the seed with each component's hash appended. */
    private static MethodHandle hashOfAll(List<Component> components) {
        MethodHandle hash = dropArguments(identity(long.class), 0, Object.class);
        for (Component component : components) {
            hash = foldArguments(collectArguments(APPEND, 1, component.hash()), hash);
        }
        return hash;
    }

    /** Returns a handle that tests two records, and stops at the first component in which they differ. */
    private static MethodHandle sameInAll(List<Component> components) {
        MethodHandle differ = dropArguments(constant(boolean.class, false), 0, Object.class, Object.class);
        MethodHandle same = dropArguments(constant(boolean.class, true), 0, Object.class, Object.class);
        for (int i = components.size() - 1; i >= 0; i--) {
            same = guardWithTest(components.get(i).same(), same, differ);
        }
        return same;
    }

    private static Strategy<Object> byComponent(Component component) {
        MethodHandle value = component.value();
        return Strategies.by(key -> callAccessor(value, key), component.strategy);
    }

    private static int compare(List<Strategy<Object>> orders, Object left, Object right) {
        int order = 0;
        for (int i = 0; order == 0 && i < orders.size(); i++) {
            order = orders.get(i).compare(left, right);
        }
        return order;
    }

    @SuppressWarnings("UnusedMethod") // SAME_BITS calls it.
    private static boolean sameBits(long left, long right) {
        return left == right;
    }

    private static long callHash(MethodHandle hash, Object key, long seed) {
        try {
            return (long) hash.invokeExact(key, seed);
        } catch (Throwable thrown) {
            throw Failures.rethrow(thrown);
        }
    }

    private static boolean callTest(MethodHandle test, Object left, Object right) {
        try {
            return (boolean) test.invokeExact(left, right);
        } catch (Throwable thrown) {
            throw Failures.rethrow(thrown);
        }
    }

    private static Object callAccessor(MethodHandle accessor, Object key) {
        try {
            return accessor.invokeExact(key);
        } catch (Throwable thrown) {
            throw Failures.rethrow(thrown);
        }
    }

    private static MethodHandle findStatic(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findStatic(owner, name, methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    private static MethodHandle findVirtual(Class<?> owner, String name, MethodType type) {
        try {
            return MethodHandles.lookup().findVirtual(owner, name, type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
