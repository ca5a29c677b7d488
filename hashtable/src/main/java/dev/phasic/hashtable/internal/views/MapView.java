package dev.phasic.hashtable.internal.views;

import static dev.phasic.hashtable.internal.views.CollectionView.proxy;

import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table as a live, read-only map, in the manner of {@link CollectionView}.
 *
 * @param type the map's interface
 * @param lookup gives null for an absent key
 */
@SuppressWarnings("unchecked") // A proxy has the type that it was made for, and a key of a wrong type is absent.
public record MapView<K, V>(
        Class<?> type,
        IntSupplier size,
        Function<K, @Nullable V> lookup,
        Supplier<?> keys,
        Supplier<?> values,
        Supplier<List<?>> entries)
        implements InvocationHandler {
    /** What fastutil's maps return for an absent key. */
    private static final Map<Class<?>, Object> ZEROS = Map.of(int.class, 0, long.class, 0L);

    public Map<K, V> asMap() {
        return (Map<K, V>) proxy(type, this);
    }

    @Override
    public @Nullable Object invoke(Object view, Method method, Object[] arguments) throws Throwable {
        return switch (method.getName()) {
            case "get" ->
                get(arguments[0], method.getReturnType().isPrimitive() ? ZEROS.get(method.getReturnType()) : null);
            case "getOrDefault" -> get(arguments[0], arguments[1]);
            case "containsKey" -> hasKey(arguments[0]);
            case "size" -> size.getAsInt();
            case "isEmpty" -> size.getAsInt() == 0;
            default -> invokeOnWhole(view, method, arguments);
        };
    }

    private @Nullable Object invokeOnWhole(Object view, Method method, Object[] arguments) throws Throwable {
        String name = method.getName();
        return switch (name) {
            case "containsValue" -> hasValue(arguments[0]);
            case "keySet" ->
                proxy(type.getMethod(name).getReturnType(), new CollectionView<>(true, size, this::hasKey, keys));
            case "values" ->
                proxy(type.getMethod(name).getReturnType(), new CollectionView<>(false, size, this::hasValue, values));
            case "entrySet", "int2IntEntrySet", "long2LongEntrySet" -> entrySet();
            case "equals" ->
                view == arguments[0]
                        || (arguments[0] instanceof Map<?, ?> map && entrySet().equals(map.entrySet()));
            case "hashCode" -> entrySet().hashCode();
            case "toString" -> entries.get().stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
            default -> invokeIfReadOnly(view, method, arguments);
        };
    }

    /** The default methods that only read do so through one of the calls above. */
    private static @Nullable Object invokeIfReadOnly(Object view, Method method, Object[] arguments) throws Throwable {
        if (method.getName().equals("defaultReturnValue") && method.getParameterCount() == 0) {
            return ZEROS.get(method.getReturnType());
        } else if (Stream.of("apply", "forEach", "andThen", "compose").anyMatch(method.getName()::startsWith)) {
            return InvocationHandler.invokeDefault(view, method, arguments);
        }
        throw new UnsupportedOperationException("a table's view is read-only");
    }

    private @Nullable Object get(@Nullable Object key, @Nullable Object absent) {
        try {
            V value = key == null ? null : lookup.apply((K) key);
            return value == null ? absent : value;
        } catch (ClassCastException wrongType) {
            return absent;
        }
    }

    private boolean hasKey(@Nullable Object key) {
        return get(key, null) != null;
    }

    private boolean hasValue(@Nullable Object value) {
        return CollectionView.asList(values.get()).stream().anyMatch(own -> own.equals(value));
    }

    private boolean hasEntry(Map.Entry<?, ?> entry) {
        return entry.getValue() != null && entry.getValue().equals(get(entry.getKey(), null));
    }

    private Set<?> entrySet() {
        return proxy(ObjectSet.class, new CollectionView<>(true, size, this::hasEntry, entries));
    }
}
