package dev.phasic.hashtable.internal.keys;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.explicitCastArguments;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodType.methodType;

import dev.phasic.hashtable.KeyStrategy;
import dev.phasic.parallel.internal.Failures;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.RecordComponent;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hashes and orders a record by its components, in the order of their declaration. Each job is one method handle, which
 * compiles to the code that one would write.
 */
final class RecordStrategy implements BuiltIn<Object> {
    private final Class<?> type;
    private final MethodHandle hash;
    private final MethodHandle order;

    RecordStrategy(Class<?> type, Function<Class<?>, KeyStrategy<?>> strategies) {
        this.type = type;
        MethodHandle hashSoFar = dropArguments(MethodHandles.identity(long.class), 1, Object.class);
        MethodHandle orderSoFar = MethodHandles.empty(methodType(int.class, Object.class, Object.class));
        try {
            for (RecordComponent component : type.getRecordComponents()) {
                Class<?> part = component.getType();
                KeyStrategy<?> strategy = strategies.apply(part);
                MethodHandle read = accessor(component);
                MethodHandle chain = step("chain", methodType(long.class, long.class, long.class, part), strategy);
                MethodHandle compare = step("thenCompare", methodType(int.class, int.class, part, part), strategy);
                hashSoFar = foldArguments(filterArguments(chain, 2, read), hashSoFar);
                orderSoFar = foldArguments(filterArguments(compare, 1, read, read), orderSoFar);
            }
            if (!RecordEquals.comparesComponents(type)) {
                throw new IllegalArgumentException(
                        "the record " + type.getName() + " has its own equals, which does not"
                                + " just compare each component: name what tells its keys apart with KeyStrategy.by");
            }
        } catch (ReflectiveOperationException | IOException e) {
            throw new IllegalStateException("cannot examine the record " + type.getName(), e);
        }
        hash = hashSoFar;
        order = orderSoFar;
    }

    @Override
    public long hash(Object key, long seed) {
        try {
            return (long) hash.invokeExact(seed, (Object) type.cast(key));
        } catch (Throwable thrown) {
            throw Failures.rethrow(thrown);
        }
    }

    @Override
    public int compare(Object left, Object right) {
        try {
            return (int) order.invokeExact(left, right);
        } catch (Throwable thrown) {
            throw Failures.rethrow(thrown);
        }
    }

    static long chain(long hash, long unusedSeed, long part) {
        return Strategies.chain(hash, part);
    }

    static long chain(KeyStrategy<Object> strategy, long hash, long seed, @Nullable Object part) {
        return Strategies.chain(hash, part == null ? Long.MIN_VALUE : strategy.hash(part, seed));
    }

    static int thenCompare(int order, long left, long right) {
        return order != 0 ? order : Long.compare(left, right);
    }

    static int thenCompare(KeyStrategy<Object> strategy, int order, @Nullable Object left, @Nullable Object right) {
        if (order != 0) {
            return order;
        }
        return left == null || right == null
                ? Boolean.compare(left != null, right != null)
                : strategy.compare(left, right);
    }

    /** Returns one of the methods above, for a component's type. Whole numbers need no strategy and no box. */
    private static MethodHandle step(String name, MethodType wanted, KeyStrategy<?> strategy)
            throws ReflectiveOperationException {
        Class<?> part = wanted.lastParameterType();
        boolean isWhole = part.isPrimitive() && part != float.class && part != double.class;
        MethodType declared = wanted;
        for (int parameter = 1; parameter < wanted.parameterCount(); parameter++) {
            if (wanted.parameterType(parameter) == part) {
                declared = declared.changeParameterType(parameter, isWhole ? long.class : Object.class);
            }
        }
        declared = isWhole ? declared : declared.insertParameterTypes(0, KeyStrategy.class);
        MethodHandle step = MethodHandles.lookup().findStatic(RecordStrategy.class, name, declared);
        return explicitCastArguments(isWhole ? step : step.bindTo(strategy), wanted);
    }

    private static MethodHandle accessor(RecordComponent component) throws IllegalAccessException {
        Class<?> type = component.getDeclaringRecord();
        var method = component.getAccessor();
        if (!method.trySetAccessible()) {
            throw new IllegalArgumentException("cannot read the record " + type.getName() + ": open the package "
                    + type.getPackageName() + " to dev.phasic.hashtable");
        }
        return MethodHandles.lookup().unreflect(method).asType(methodType(component.getType(), Object.class));
    }
}
