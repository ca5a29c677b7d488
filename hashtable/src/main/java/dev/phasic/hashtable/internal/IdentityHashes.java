package dev.phasic.hashtable.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Detects keys whose {@code hashCode} depends on an object's identity, as an array's does. Two such keys can be equal
 * under a key strategy and still have different hash codes, so a view must not compute its own hash code from theirs.
 */
public final class IdentityHashes {
    private static final ClassValue<Method> HASH_CODE = new ClassValue<>() {
        @Override
        protected Method computeValue(Class<?> type) {
            try {
                return type.getMethod("hashCode");
            } catch (NoSuchMethodException e) {
                throw new AssertionError("every class has hashCode", e);
            }
        }
    };

    private IdentityHashes() {}

    /** Returns whether the key, or any element or component inside it, has an identity hash code. */
    public static boolean occurIn(@Nullable Object key) {
        if (key instanceof Collection<?> elements) {
            return elements.stream().anyMatch(IdentityHashes::occurIn);
        } else if (key instanceof Map<?, ?> map) {
            return occurIn(map.keySet()) || occurIn(map.values());
        } else if (key instanceof Optional<?> optional) {
            return occurIn(optional.orElse(null));
        } else if (key == null) {
            return false;
        }
        Method hashCode = HASH_CODE.get(key.getClass());
        // A record's hashCode is final if the compiler generated it, and then it depends on every component. A hashCode
        // that the record's author wrote is assumed not to depend on identity.
        if (key instanceof Record && Modifier.isFinal(hashCode.getModifiers())) {
            return Stream.of(key.getClass().getRecordComponents()).anyMatch(part -> occurIn(read(part, key)));
        }
        return hashCode.getDeclaringClass() == Object.class;
    }

    /** Returns a component's value, or null if it is a primitive or its module does not allow access. */
    private static @Nullable Object read(RecordComponent component, Object record) {
        Method accessor = component.getAccessor();
        try {
            return !component.getType().isPrimitive() && accessor.trySetAccessible() ? accessor.invoke(record) : null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + component + " of " + record.getClass(), e);
        }
    }
}
