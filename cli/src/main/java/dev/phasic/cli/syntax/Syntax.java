package dev.phasic.cli.syntax;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options and operands of a command, with a fast parser for them. Starting picocli takes longer than a short
 * command runs, so ordinary command lines are parsed here. Requests for help, mistakes and unusual forms are left to
 * {@link FullParser}, which uses the same declarations.
 */
public final class Syntax {
    final String description;
    final String example;
    final List<Option<?>> operands = new ArrayList<>();

    /**
     * The groups of options, last declared first. The help thus lists a command's own options before the shared ones,
     * although its superclass declares the shared ones earlier.
     */
    final Deque<List<Option<?>>> groups = new ArrayDeque<>();

    public Syntax(String description, String example) {
        this.description = description;
        this.example = example;
        startGroup();
    }

    /** Makes the help list the options that are declared from now on before the earlier ones. */
    public void startGroup() {
        groups.push(new ArrayList<>());
    }

    public Option<Boolean> flag(String name, String help) {
        return option(name, "", Boolean.class, help);
    }

    /** Declares an option whose value is a string, path, number or enum. Separate several names with spaces. */
    public <T> Option<T> option(String names, String label, Class<T> type, String help) {
        var option = new Option<>(List.of(names.split(" ")), label, type, help);
        groups.element().add(option);
        return option;
    }

    public Option<String> operand(String label, String help) {
        var operand = new Option<>(List.of(), label, String.class, help);
        operands.add(operand);
        return operand;
    }

    List<Option<?>> all() {
        List<Option<?>> all = new ArrayList<>(operands);
        for (List<Option<?>> group : groups) {
            all.addAll(group);
        }
        return all;
    }

    /**
     * Parses the arguments after the command's name, and returns whether that succeeded. After a failure the options
     * may hold some of the values, so this instance must not be used again.
     */
    public boolean tryRead(List<String> arguments) {
        Deque<String> rest = new ArrayDeque<>(arguments);
        try {
            while (!rest.isEmpty()) {
                String argument = rest.pop();
                if (!(looksLikeOption(argument) ? readOption(argument, rest) : readOperand(argument))) {
                    return false;
                }
            }
        } catch (IllegalArgumentException badValue) {
            return false;
        }
        for (Option<?> option : all()) {
            if (option.required && !option.isGiven()) {
                return false;
            }
        }
        return true;
    }

    private static boolean looksLikeOption(String argument) {
        return argument.startsWith("-") && argument.length() > 1;
    }

    private boolean readOperand(String argument) {
        for (Option<?> operand : operands) {
            if (operand.repeats || !operand.isGiven()) {
                operand.add(argument);
                return true;
            }
        }
        return false;
    }

    private boolean readOption(String name, Deque<String> rest) {
        Option<?> option = named(name);
        if (option == null || option.isGiven()) {
            return false;
        }
        if (option.type == Boolean.class) {
            option.add(true);
        } else if (rest.isEmpty() || looksLikeOption(rest.element())) {
            return false;
        } else {
            option.add(convert(rest.pop(), option.type));
        }
        return true;
    }

    private @Nullable Option<?> named(String name) {
        for (Option<?> option : all()) {
            if (option.names.contains(name)) {
                return option;
            }
        }
        return null;
    }

    private static Object convert(String text, Class<?> type) {
        if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                if (((Enum<?>) constant).name().equalsIgnoreCase(text)) {
                    return constant;
                }
            }
            throw new IllegalArgumentException(text);
        } else if (type == Integer.class) {
            return Integer.valueOf(text);
        } else if (type == Long.class) {
            return Long.valueOf(text);
        } else if (type == Double.class) {
            return Double.valueOf(text);
        }
        return type == Path.class ? Path.of(text) : text;
    }
}
