package dev.phasic.hashtable.internal.keys;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Derives a type's strategy from its declaration, by walking through every type that a key of it can hold. The walk
 * keeps a path such as {@code Order.lines[element].price}, so that the exception for an unsupported type can say where
 * that type occurs.
 */
public final class Derivation {
    /** Stops the walk through a type such as {@code Nest<T>(Nest<List<T>> inner)}, whose arguments grow for ever. */
    private static final int MAX_TYPE_SIZE = 64;

    private static final String OWN_STRATEGY = "use KeyStrategy.by, or implement KeyStrategy";

    /** Caches each type's strategy, because new method handles for a record are slow until the JIT compiles them. */
    private static final ClassValue<Strategy<?>> DERIVED = new ClassValue<>() {
        @Override
        protected Strategy<?> computeValue(Class<?> type) {
            return derive(type);
        }
    };

    private final Map<KeyType, Strategy<Object>> known = new HashMap<>();

    private Derivation() {}

    /**
     * Returns the strategy for a type. It is not cached for the JDK's own classes, where a cached value would keep this
     * library from ever being unloaded.
     */
    @SuppressWarnings("unchecked") // Each strategy is for the type that it was derived from.
    public static <K> Strategy<K> strategyOf(Class<K> type) {
        return (Strategy<K>) (type.getClassLoader() == null ? derive(type) : DERIVED.get(type));
    }

    private static Strategy<?> derive(Class<?> type) {
        return new Derivation().build(KeyType.of(type), type.getSimpleName());
    }

    private Strategy<?> build(KeyType type, String path) {
        Class<?> raw = type.raw();
        Strategy<?> plain = Values.find(raw);
        if (plain == null) {
            plain = Times.find(raw);
        }
        if (plain != null) {
            return plain;
        } else if (raw.isEnum()) {
            return EnumStrategy.of(raw);
        } else if (raw.isArray()) {
            return array(type, path);
        } else if (raw.isRecord()) {
            return recordOrSealed(type, path);
        }
        // Containers come before sealed types, since EnumSet is sealed in some JDKs and must hash alike in all.
        Strategy<?> container = container(type, path);
        if (container != null) {
            return container;
        } else if (raw.isSealed() && Modifier.isAbstract(raw.getModifiers())) {
            return recordOrSealed(type, path);
        }
        throw refusal(
                type,
                path,
                "it is not a built-in value, record, enum, sealed interface, list, set, map or optional",
                "declare it as one, " + OWN_STRATEGY);
    }

    @SuppressWarnings("unchecked") // A part's strategy only ever sees values of that part's type.
    private Strategy<Object> part(KeyType type, String path) {
        return (Strategy<Object>) build(type, path);
    }

    private Strategy<?> array(KeyType type, String path) {
        Class<?> raw = type.raw();
        KeyType element = type.arguments().get(0);
        return element.raw().isPrimitive()
                ? PrimitiveArrays.of(element.raw())
                : Strategies.by(
                        key -> Arrays.asList((Object[]) raw.cast(key)),
                        Containers.listOf(part(element, path + "[element]")));
    }

    /** Returns the strategy for a list, set, map or optional, or null for any other type. */
    private @Nullable Strategy<?> container(KeyType type, String path) {
        Class<?> raw = type.raw();
        if (List.class.isAssignableFrom(raw)) {
            return Containers.listOf(part(arguments(type, List.class, path).get(0), path + "[element]"));
        } else if (Set.class.isAssignableFrom(raw)) {
            return Containers.setOf(part(arguments(type, Set.class, path).get(0), path + "[element]"));
        } else if (Map.class.isAssignableFrom(raw)) {
            List<KeyType> entry = arguments(type, Map.class, path);
            return Containers.mapOf(part(entry.get(0), path + "[key]"), part(entry.get(1), path + "[value]"));
        } else if (raw == Optional.class) {
            return Containers.optionalOf(part(arguments(type, raw, path).get(0), path + "[value]"));
        }
        return null;
    }

    private static List<KeyType> arguments(KeyType type, Class<?> container, String path) {
        List<KeyType> arguments = type.asSupertype(container).arguments();
        if (arguments.isEmpty() || (type.arguments().isEmpty() && type.raw().getTypeParameters().length > 0)) {
            throw refusal(
                    type,
                    path,
                    "a raw type does not say what it holds",
                    "give a component its type arguments, or use KeyStrategy.listOf, setOf, mapOf or optionalOf");
        }
        return arguments;
    }

    /**
     * Returns the strategy for a record or a sealed type. The type may be recursive, so while its strategy is being
     * built, nested uses of the type get a placeholder that forwards to the finished strategy.
     */
    private Strategy<Object> recordOrSealed(KeyType type, String path) {
        if (type.size() > MAX_TYPE_SIZE) {
            throw refusal(type, path, "its type arguments grow without end", OWN_STRATEGY);
        }
        Strategy<Object> strategy = known.get(type);
        if (strategy == null) {
            var finished = new AtomicReference<Strategy<Object>>();
            known.put(type, forwardingTo(finished));
            strategy = type.raw().isRecord() ? record(type, path) : sealed(type, path);
            finished.set(strategy);
            known.put(type, strategy);
        }
        return strategy;
    }

    @SuppressWarnings("NullAway") // The target is set before any key is seen.
    private static Strategy<Object> forwardingTo(AtomicReference<Strategy<Object>> target) {
        return Strategy.byContents(
                (key, seed) -> target.get().hash.of(key, seed),
                (a, b) -> target.get().order.compare(a, b),
                (a, b) -> target.get().same.test(a, b));
    }

    private Strategy<Object> sealed(KeyType type, String path) {
        return SealedStrategy.of(
                type.raw(), subtype -> part(type.asSubtype(subtype), path + "(" + subtype.getSimpleName() + ")"));
    }

    private Strategy<Object> record(KeyType type, String path) {
        List<RecordStrategy.Component> components = new ArrayList<>();
        for (RecordComponent component : type.raw().getRecordComponents()) {
            Strategy<Object> values = part(type.resolve(component.getGenericType()), path + "." + component.getName());
            components.add(new RecordStrategy.Component(
                    accessor(component.getAccessor(), type, path), Strategies.forPart(values)));
        }
        if (!RecordEquals.comparesComponents(type.raw())) {
            throw refusal(
                    type,
                    path,
                    "it has its own equals, which does not just compare each component",
                    "name what tells its keys apart with KeyStrategy.by");
        }
        return RecordStrategy.of(type.raw(), components);
    }

    private static MethodHandle accessor(Method method, KeyType type, String path) {
        try {
            method.setAccessible(true);
            return MethodHandles.lookup().unreflect(method);
        } catch (IllegalAccessException | InaccessibleObjectException e) {
            var refusal = refusal(
                    type,
                    path,
                    "the record cannot be read",
                    "open the package " + type.raw().getPackageName() + " to dev.phasic.hashtable");
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static IllegalArgumentException refusal(KeyType type, String path, String reason, String remedy) {
        String place = path.equals(type.raw().getSimpleName()) ? "" : " at " + path;
        return new IllegalArgumentException(
                "no key strategy is built in for " + type.name() + place + ", since " + reason + ": " + remedy);
    }
}
