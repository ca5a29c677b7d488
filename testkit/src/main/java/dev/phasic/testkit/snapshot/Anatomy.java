package dev.phasic.testkit.snapshot;

import dev.phasic.parallel.ExactAdder;
import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.Partition;
import java.io.ByteArrayOutputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.nio.Buffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to split the values of one class into parts for a {@link Snapshot}. It is computed once for each class, since
 * reflection is slow.
 *
 * @param shape how the parts are arranged, or null for a leaf, which is a value that is compared whole
 * @param reader returns an array of a value's parts, or for a leaf the token that represents it
 * @param hasIdentity whether to detect a second visit to the same object, which could otherwise start an endless cycle
 */
record Anatomy(@Nullable Shape shape, Reader reader, boolean hasIdentity) {
    private static final ClassValue<Anatomy> TRUSTING_EQUALS = cache(false);
    private static final ClassValue<Anatomy> DETACHED = cache(true);

    /** A leaf that holds only a hash of a value's contents, which would be unreadable in a message. */
    private record Fingerprint(String of, int contents) implements Serializable {
        @Override
        public String toString() {
            return "a " + of + " whose contents hash to " + contents;
        }
    }

    interface Reader {
        Object read(Object value) throws Exception;
    }

    /**
     * Returns a class's anatomy. If {@code detached}, its leaves never change and mean the same in any JVM. Otherwise
     * an object that overrides {@code equals} is itself a leaf.
     */
    static Anatomy of(Class<?> type, boolean detached) {
        return (detached ? DETACHED : TRUSTING_EQUALS).get(type);
    }

    /** Returns whether reading a value consumes it, as with a stream, or blocks, as with a future. */
    boolean isLazy() {
        return Shape.STREAM.equals(shape) || Shape.FUTURE.equals(shape);
    }

    private static ClassValue<Anatomy> cache(boolean detached) {
        return new ClassValue<>() {
            @Override
            protected Anatomy computeValue(Class<?> type) {
                // A user's Iterable may have state besides its elements, so a detached snapshot reads its fields.
                boolean byFields = detached
                        && Iterable.class.isAssignableFrom(type)
                        && !Collection.class.isAssignableFrom(type)
                        && !type.getName().startsWith("java.");
                return (byFields ? Members.of(type, true) : Optional.<Anatomy>empty())
                        .or(() -> container(type))
                        .or(() -> holder(type))
                        .orElseGet(() -> other(type, detached));
            }
        };
    }

    private static Optional<Anatomy> container(Class<?> type) {
        if (Object[].class.isAssignableFrom(type)) {
            return parts(Shape.ARRAY, value -> value);
        } else if (Map.class.isAssignableFrom(type)) {
            return parts(Shape.MAP, value -> keysAndValues((Map<?, ?>) value));
        } else if (Collection.class.isAssignableFrom(type)) {
            return parts(Shape.ITEMS, value -> ((Collection<?>) value).toArray());
        } else if (Iterable.class.isAssignableFrom(type) && !Path.class.isAssignableFrom(type)) {
            return parts(Shape.ITEMS, value -> drain(((Iterable<?>) value).iterator()));
        } else if (BaseStream.class.isAssignableFrom(type)) {
            return parts(Shape.STREAM, Anatomy::drain);
        } else if (Iterator.class.isAssignableFrom(type) || Spliterator.class.isAssignableFrom(type)) {
            return parts(Shape.STREAM, Anatomy::drain);
        } else if (AtomicReferenceArray.class.isAssignableFrom(type)) {
            return parts(Shape.ARRAY, value -> {
                var array = (AtomicReferenceArray<?>) value;
                return IntStream.range(0, array.length()).mapToObj(array::get).toArray();
            });
        }
        return Optional.empty();
    }

    private static Optional<Anatomy> holder(Class<?> type) {
        if (Map.Entry.class.isAssignableFrom(type)) {
            return parts(Shape.object("Entry", ".getKey()", ".getValue()"), value ->
                    new Object[] {((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue()});
        } else if (type == Optional.class) {
            return parts(
                    Shape.object("Optional", ".get()"), value -> new Object[] {((Optional<?>) value).orElse(null)});
        } else if (AtomicReference.class.isAssignableFrom(type)) {
            return parts(
                    Shape.object("Reference", ".get()"), value -> new Object[] {((AtomicReference<?>) value).get()});
        } else if (Future.class.isAssignableFrom(type) && type.getName().startsWith("java.")) {
            return parts(Shape.FUTURE, value -> new Object[] {((Future<?>) value).get()});
        } else if (type == Partition.class) {
            return parts(Shape.ITEMS, value -> {
                var partition = (Partition) value;
                return IntStream.range(0, partition.buckets())
                        .mapToObj(partition::bucket)
                        .toArray();
            });
        }
        return Optional.empty();
    }

    private static Anatomy other(Class<?> type, boolean detached) {
        if (type.isArray()) {
            return leaf(array -> {
                Object copy = Array.newInstance(type.getComponentType(), Array.getLength(array));
                System.arraycopy(array, 0, copy, 0, Array.getLength(array));
                return copy;
            });
        } else if (type == String.class || Snapshot.isBox(type)) {
            return leaf(value -> value);
        } else if (Buffer.class.isAssignableFrom(type) && !CharSequence.class.isAssignableFrom(type)) {
            return leaf(buffer -> new Fingerprint(
                    "" + buffer, ((Buffer) buffer).duplicate().rewind().hashCode()));
        } else if (isComparedByText(type)) {
            return leaf(Object::toString);
        } else if (Enum.class.isAssignableFrom(type) || type == Class.class) {
            return leaf(value -> !detached ? value : value instanceof Enum<?> constant ? constant.name() : "" + value);
        } else if (type.isRecord() || !Members.overrides(type, "equals", Object.class)) {
            return Members.of(type, detached).orElseGet(() -> withoutFieldAccess(type));
        }
        return detached ? Members.of(type, true).orElseGet(() -> byText(type)) : leaf(value -> value);
    }

    /**
     * Returns whether values of the class are compared by {@code toString}. These are mutable JDK values, and exact
     * sums, whose fields depend on the order of their terms although their values do not.
     */
    private static boolean isComparedByText(Class<?> type) {
        return CharSequence.class.isAssignableFrom(type)
                || type == BitSet.class
                || type.getPackage() == AtomicBoolean.class.getPackage()
                || type == ExactSum.class
                || type == ExactAdder.class;
    }

    @SuppressWarnings("JavaUtilDate")
    private static Anatomy byText(Class<?> type) {
        if (Date.class.isAssignableFrom(type)) {
            return leaf(date -> ((Date) date).getTime());
        } else if (!Members.overrides(type, "toString")) {
            throw cannotInspect(type);
        }
        return leaf(Object::toString);
    }

    /**
     * Returns the anatomy of a class whose fields cannot be read. The JDK's summary statistics are read through
     * getters, and other {@code java.util} classes, such as {@code Random}, through their serial form.
     */
    private static Anatomy withoutFieldAccess(Class<?> type) {
        if (type.getName().matches("java\\.util\\.\\w+SummaryStatistics")) {
            return Members.byGetters(type, List.of("getCount", "getSum", "getMin", "getMax"));
        } else if (!type.getName().startsWith("java.util.") || !Serializable.class.isAssignableFrom(type)) {
            throw cannotInspect(type);
        }
        return leaf(value -> {
            var bytes = new ByteArrayOutputStream();
            try (var out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return new Fingerprint(type.getSimpleName(), Arrays.hashCode(bytes.toByteArray()));
        });
    }

    private static IllegalArgumentException cannotInspect(Class<?> type) {
        return new IllegalArgumentException("cannot look inside a " + type.getName()
                + ": compare the results through a function, make a state's field transient, or open its package");
    }

    private static Optional<Anatomy> parts(Shape shape, Reader reader) {
        return Optional.of(new Anatomy(shape, reader, false));
    }

    private static Anatomy leaf(Reader reader) {
        return new Anatomy(null, reader, false);
    }

    private static Object[] keysAndValues(Map<?, ?> map) {
        List<@Nullable Object> parts = new ArrayList<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            parts.add(entry.getKey());
            parts.add(entry.getValue());
        }
        return parts.toArray();
    }

    /** A stream is drained by {@code toArray}, since its iterator would run even a parallel one on one thread. */
    private static Object[] drain(Object lazy) {
        List<@Nullable Object> items = new ArrayList<>();
        if (lazy instanceof Stream<?> stream) {
            return stream.toArray();
        } else if (lazy instanceof IntStream stream) {
            return stream.boxed().toArray();
        } else if (lazy instanceof LongStream stream) {
            return stream.boxed().toArray();
        } else if (lazy instanceof DoubleStream stream) {
            return stream.boxed().toArray();
        } else if (lazy instanceof Spliterator<?> spliterator) {
            spliterator.forEachRemaining(items::add);
        } else {
            (lazy instanceof BaseStream<?, ?> stream ? stream.iterator() : (Iterator<?>) lazy)
                    .forEachRemaining(items::add);
        }
        return items.toArray();
    }
}
