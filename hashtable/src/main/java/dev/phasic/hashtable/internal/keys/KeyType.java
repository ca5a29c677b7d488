package dev.phasic.hashtable.internal.keys;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A generic type in which each variable is replaced by its argument. A wildcard, or a variable with no argument, is
 * replaced by its upper bound. That may be {@code Object}, which does no harm unless a key holds a value of it.
 *
 * @param arguments the type arguments, which a raw type lacks, or an array's element type
 * @param name what a message calls the type
 */
record KeyType(Class<?> raw, List<KeyType> arguments, String name) {
    static KeyType of(Class<?> type) {
        return new KeyType(type, type.isArray() ? List.of(of(type.getComponentType())) : List.of(), type.getTypeName());
    }

    /**
     * Resolves a type that is written in this type's declaration, by substituting this type's arguments for its
     * variables.
     */
    KeyType resolve(Type declared) {
        Map<Type, KeyType> bindings = new HashMap<>();
        Type[] variables = raw.getTypeParameters();
        for (int i = 0; i < arguments.size(); i++) {
            bindings.put(variables[i], arguments.get(i));
        }
        return resolve(declared, bindings);
    }

    /** Returns this type as one of its supertypes: an {@code EnumSet<Day>} as a {@code Set<Day>}, say. */
    KeyType asSupertype(Class<?> supertype) {
        return raw == supertype ? this : resolve(parentTowards(raw, supertype)).asSupertype(supertype);
    }

    /** Returns a direct subtype with the arguments that it must have: {@code Leaf<Day>} for a {@code Tree<Day>}. */
    KeyType asSubtype(Class<?> subtype) {
        Map<Type, KeyType> bindings = new HashMap<>();
        supertypes(subtype).filter(parent -> erase(parent) == raw).forEach(parent -> match(parent, bindings));
        return new KeyType(subtype, resolveAll(subtype.getTypeParameters(), bindings), subtype.getTypeName());
    }

    /** Returns the number of classes that this type mentions, counting repeats. */
    int size() {
        return 1 + arguments.stream().mapToInt(KeyType::size).sum();
    }

    /** Binds each variable in the pattern to the part of this type that stands in its place. */
    private void match(Type pattern, Map<Type, KeyType> bindings) {
        if (pattern instanceof TypeVariable<?> && raw != Object.class) {
            bindings.put(pattern, this);
        } else if (pattern instanceof ParameterizedType generic && generic.getRawType() == raw) {
            for (int i = 0; i < arguments.size(); i++) {
                arguments.get(i).match(generic.getActualTypeArguments()[i], bindings);
            }
        } else if (pattern instanceof GenericArrayType array && raw.isArray()) {
            arguments.get(0).match(array.getGenericComponentType(), bindings);
        }
    }

    private static KeyType resolve(Type type, Map<Type, KeyType> bindings) {
        if (type instanceof ParameterizedType generic) {
            Class<?> raw = erase(generic);
            return new KeyType(raw, resolveAll(generic.getActualTypeArguments(), bindings), raw.getTypeName());
        } else if (type instanceof GenericArrayType array) {
            // A T[] may be an Object[] at run time, whatever T is.
            return new KeyType(
                    Object[].class, List.of(resolve(array.getGenericComponentType(), bindings)), type.getTypeName());
        } else if (type instanceof WildcardType wildcard) {
            KeyType bound = resolve(wildcard.getUpperBounds()[0], bindings);
            return bound.raw == Object.class ? bound.named("the wildcard " + type.getTypeName()) : bound;
        } else if (type instanceof TypeVariable<?> variable) {
            KeyType argument = bindings.get(variable);
            return argument != null && argument.raw != Object.class ? argument : boundOf(variable, bindings);
        }
        return of((Class<?>) type);
    }

    /**
     * Resolves a variable to its first bound. If the bound mentions the variable, as in {@code T extends
     * Comparable<T>}, that inner mention resolves to the variable's erasure, which ends the recursion.
     */
    private static KeyType boundOf(TypeVariable<?> variable, Map<Type, KeyType> bindings) {
        Map<Type, KeyType> inBound = new HashMap<>(bindings);
        inBound.put(variable, of(erase(variable)));
        return resolve(variable.getBounds()[0], inBound).named("the type variable " + variable.getName());
    }

    private static List<KeyType> resolveAll(Type[] types, Map<Type, KeyType> bindings) {
        return Arrays.stream(types).map(type -> resolve(type, bindings)).toList();
    }

    private KeyType named(String newName) {
        return new KeyType(raw, arguments, newName);
    }

    private static Type parentTowards(Class<?> type, Class<?> ancestor) {
        return supertypes(type)
                .filter(parent -> ancestor.isAssignableFrom(erase(parent)))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(
                Arrays.stream(type.getGenericInterfaces()), Stream.ofNullable(type.getGenericSuperclass()));
    }

    /** Returns the class of a supertype or a bound, neither of which can be an array or a wildcard. */
    private static Class<?> erase(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            return erase(variable.getBounds()[0]);
        }
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
}
