package dev.phasic.testkit.snapshot;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the first different token of two snapshots into words: the path to it, and what each has there. */
final class Explanation {
    private static final int MAX_SHOWN_CHARS = 200;

    /** A longer string is shown only around its first different character. */
    private static final int CONTEXT_CHARS = 40;

    private static final int MAX_STEPS = 40;

    private Explanation() {}

    /** A composite value that a walk over the tokens has entered and not yet left. */
    private static final class OpenValue {
        final Shape shape;
        final int parts;
        int part = -1;
        int lastKey;

        OpenValue(List<@Nullable Object> tokens, int at) {
            shape = (Shape) Objects.requireNonNull(tokens.get(at));
            int size = shape.kind() == Shape.Kind.OBJECT
                    ? shape.steps().size()
                    : (Integer) Objects.requireNonNull(tokens.get(at + 1));
            parts = shape.kind() == Shape.Kind.MAP ? 2 * size : size;
        }

        int ownTokens() {
            return shape.kind() == Shape.Kind.OBJECT ? 1 : 2;
        }

        String step(List<@Nullable Object> tokens) {
            return switch (shape.kind()) {
                case OBJECT -> shape.steps().get(part);
                case SEQUENCE -> "[" + part + "]";
                case MAP -> part % 2 == 0 ? ".keySet()[" + part / 2 + "]" : ".get(" + show(tokens, lastKey) + ")";
            };
        }
    }

    static Difference of(String root, List<@Nullable Object> first, List<@Nullable Object> second, int at) {
        String place = root + path(first, at);
        Object left = first.get(at);
        Object right = second.get(at);
        if (left instanceof String a && right instanceof String b && Math.max(a.length(), b.length()) > CONTEXT_CHARS) {
            return inStrings(place, a, b);
        } else if (left != null && right != null && left.getClass().isArray() && left.getClass() == right.getClass()) {
            return inArrays(place, left, right);
        }
        String a = show(first, at);
        String b = show(second, at);
        boolean lookAlike = a.equals(b) && left != null && right != null;
        return lookAlike ? new Difference(place, withType(a, left), withType(b, right)) : new Difference(place, a, b);
    }

    private static String withType(String shown, @Nullable Object value) {
        return shown + ", a " + Objects.requireNonNull(value).getClass().getName();
    }

    /** Returns the Java expression that leads from the root to a token. The target may be one past the last token. */
    static String path(List<@Nullable Object> tokens, int target) {
        Deque<OpenValue> open = new ArrayDeque<>();
        String last = "";
        for (int at = 0; at <= target; at++) {
            while (!open.isEmpty() && ++open.getLast().part == open.getLast().parts) {
                open.removeLast();
            }
            if (!open.isEmpty() && open.getLast().part % 2 == 0) {
                open.getLast().lastKey = at;
            }
            if (at < target && tokens.get(at) instanceof Shape) {
                var value = new OpenValue(tokens, at);
                at += value.ownTokens() - 1;
                if (at == target) {
                    last = value.shape.name();
                } else {
                    open.addLast(value);
                }
            }
        }
        List<String> steps = open.stream().map(value -> value.step(tokens)).toList();
        int skipped = Math.max(0, steps.size() - MAX_STEPS);
        return (skipped > 0 ? "...(" + skipped + " steps)" : "")
                + String.join("", steps.subList(skipped, steps.size()))
                + last;
    }

    private static Difference inArrays(String place, Object first, Object second) {
        for (int i = 0; i < Math.min(Array.getLength(first), Array.getLength(second)); i++) {
            if (!Array.get(first, i).equals(Array.get(second, i))) {
                return new Difference(place + "[" + i + "]", "" + Array.get(first, i), "" + Array.get(second, i));
            }
        }
        return new Difference(place + ".length", "" + Array.getLength(first), "" + Array.getLength(second));
    }

    private static Difference inStrings(String place, String first, String second) {
        int at = Arrays.mismatch(first.toCharArray(), second.toCharArray());
        long line = 1 + first.chars().limit(at).filter(c -> c == '\n').count();
        String where = place + ".charAt(" + at + ")" + (line > 1 ? ", in line " + line : "");
        return new Difference(where, excerpt(first, at), excerpt(second, at));
    }

    private static String excerpt(String text, int at) {
        int from = Math.max(0, at - CONTEXT_CHARS);
        int to = Math.min(text.length(), at + CONTEXT_CHARS);
        return (from > 0 ? "..." : "") + quoted(text.substring(from, to)) + (to < text.length() ? "..." : "");
    }

    private static String quoted(String text) {
        return '"' + text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"';
    }

    /** Returns the text of the value whose first token is at an index, truncated if it is long. */
    static String show(List<@Nullable Object> tokens, int at) {
        var text = new StringBuilder();
        append(tokens, at, text);
        return text.length() > MAX_SHOWN_CHARS ? text.substring(0, MAX_SHOWN_CHARS) + "..." : text.toString();
    }

    /** Appends a value's text, and returns the index after its last token. It stops early once the text is too long. */
    private static int append(List<@Nullable Object> tokens, int start, StringBuilder text) {
        Object token = tokens.get(start);
        if (!(token instanceof Shape shape)) {
            String listed = Arrays.deepToString(new Object[] {token});
            text.append(token instanceof String string ? quoted(string) : listed.substring(1, listed.length() - 1));
            return start + 1;
        }
        var value = new OpenValue(tokens, start);
        boolean isMap = shape.kind() == Shape.Kind.MAP;
        text.append(shape.kind() == Shape.Kind.OBJECT ? shape.name().replaceFirst(".*[.$]", "") : "");
        text.append(isMap ? '{' : '[');
        int at = start + value.ownTokens();
        for (int part = 0; part < value.parts && text.length() <= MAX_SHOWN_CHARS; part++) {
            text.append(part == 0 ? "" : isMap && part % 2 == 1 ? "=" : ", ");
            at = append(tokens, at, text);
        }
        text.append(isMap ? '}' : ']');
        return at;
    }
}
