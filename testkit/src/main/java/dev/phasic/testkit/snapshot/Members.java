package dev.phasic.testkit.snapshot;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a record or a plain object by reflection. */
final class Members {
    private Members() {}

    /** Returns the anatomy of a class, unless it has a field that can be read neither directly nor by a getter. */
    static Optional<Anatomy> of(Class<?> type, boolean detached) {
        boolean viewIsWholeState = !detached || type.getName().startsWith("dev.phasic.hashtable.");
        for (String name : viewIsWholeState ? List.of("asSet", "asMap") : List.<String>of()) {
            Method view = method(type, name);
            if (view != null && view.trySetAccessible()) {
                return Optional.of(
                        anatomy(type, List.of("." + name + "()"), List.of(value -> view.invoke(value)), false));
            }
        }
        return byFields(type, detached);
    }

    private static Optional<Anatomy> byFields(Class<?> type, boolean detached) {
        List<String> steps = new ArrayList<>();
        List<Anatomy.Reader> readers = new ArrayList<>();
        for (Field field : fields(type, detached)) {
            // In a module that is not open, a field may still be readable through a public method of the same name, as
            // a record's components are.
            Method getter = field.trySetAccessible() ? null : method(type, field.getName());
            if (getter != null ? !getter.trySetAccessible() : !field.trySetAccessible()) {
                return Optional.empty();
            }
            steps.add("." + field.getName() + (getter != null || type.isRecord() ? "()" : ""));
            readers.add(getter != null ? value -> getter.invoke(value) : field::get);
        }
        // The JDK keeps the whole state of some values in transient fields.
        boolean hidesState = detached
                && !fields(type, false).stream()
                        .allMatch(field -> !Modifier.isTransient(field.getModifiers()) || field.trySetAccessible());
        return hidesState
                ? Optional.empty()
                : Optional.of(anatomy(type, steps, readers, !type.isRecord() && !isValue(type)));
    }

    /** Returns the anatomy of a public class that has these getters. */
    static Anatomy byGetters(Class<?> type, List<String> names) {
        List<Anatomy.Reader> readers = new ArrayList<>();
        for (String name : names) {
            Method getter = Objects.requireNonNull(method(type, name));
            readers.add(value -> getter.invoke(value));
        }
        return anatomy(type, names.stream().map(name -> "." + name + "()").toList(), readers, false);
    }

    /**
     * Returns whether the class is an immutable value with only primitive, enum and string fields. Its identity need
     * not be tracked: it cannot be part of a cycle, and it does not matter whether two equal values are the same
     * object.
     */
    private static boolean isValue(Class<?> type) {
        return overrides(type, "equals", Object.class)
                && fields(type, true).stream()
                        .allMatch(field -> Modifier.isFinal(field.getModifiers())
                                && (field.getType().isPrimitive()
                                        || field.getType().isEnum()
                                        || field.getType() == String.class));
    }

    private static List<Field> fields(Class<?> type, boolean detached) {
        List<Field> fields = new ArrayList<>();
        int skipped = Modifier.STATIC | (detached ? Modifier.TRANSIENT : 0);
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if ((field.getModifiers() & skipped) == 0
                        && (!field.isSynthetic() || field.getName().startsWith("val$"))) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    private static Anatomy anatomy(
            Class<?> type, List<String> steps, List<Anatomy.Reader> readers, boolean hasIdentity) {
        // A lambda's class has another name in each JVM.
        String name = type.isHidden() ? "lambda" : type.getName();
        Anatomy.Reader all = value -> {
            Object[] parts = new Object[readers.size()];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = readers.get(i).read(value);
            }
            return parts;
        };
        return new Anatomy(new Shape(Shape.Kind.OBJECT, name, List.copyOf(steps)), all, hasIdentity);
    }

    static boolean overrides(Class<?> type, String name, Class<?>... parameters) {
        Method method = method(type, name, parameters);
        return method != null && method.getDeclaringClass() != Object.class;
    }

    private static @Nullable Method method(Class<?> type, String name, Class<?>... parameters) {
        try {
            return type.getMethod(name, parameters);
        } catch (NoSuchMethodException absent) {
            return null;
        }
    }
}
