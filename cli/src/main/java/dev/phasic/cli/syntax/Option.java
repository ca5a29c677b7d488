package dev.phasic.cli.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option or operand of a command, and what the command line gave for it.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
    /** The option's names, such as {@code -o} and {@code --output}. An operand has none. */
    final List<String> names;

    final String label;
    final Class<T> type;
    final String description;
    final List<T> values = new ArrayList<>();
    boolean required;
    boolean repeats;
    boolean negatable;

    Option(List<String> names, String label, Class<T> type, String description) {
        this.names = names;
        this.label = label;
        this.type = type;
        this.description = description;
    }

    /** Makes it bad usage to leave this out. */
    public Option<T> required() {
        required = true;
        return this;
    }

    /** Lets an operand take all the remaining arguments. */
    public Option<T> repeated() {
        repeats = true;
        return this;
    }

    /** Gives a flag {@code --name} the opposite {@code --no-name}. */
    public Option<T> negatable() {
        negatable = true;
        return this;
    }

    public boolean isGiven() {
        return !values.isEmpty();
    }

    /** Tells whether a flag is on. */
    public boolean isOn() {
        return Boolean.TRUE.equals(orNull());
    }

    public T or(T fallback) {
        return isGiven() ? get() : fallback;
    }

    public @Nullable T orNull() {
        return isGiven() ? get() : null;
    }

    /** Returns the value of an option that was given. */
    public T get() {
        return values.get(0);
    }

    public List<T> all() {
        return List.copyOf(values);
    }

    void add(Object value) {
        values.add(type.cast(value));
    }
}
