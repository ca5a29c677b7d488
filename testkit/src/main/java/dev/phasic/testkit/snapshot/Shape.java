package dev.phasic.testkit.snapshot;

import java.io.Serializable;
import java.util.List;

/**
 * The kind of a composite value, and the Java expressions by which a message refers to its parts.
 *
 * @param name for an object, the name of its class; for a sequence or a map, the expression for its size
 * @param steps for an object, the expression for each part, such as {@code .getKey()}
 */
record Shape(Kind kind, String name, List<String> steps) implements Serializable {
    static final Shape ARRAY = new Shape(Kind.SEQUENCE, ".length", List.of());
    static final Shape ITEMS = new Shape(Kind.SEQUENCE, ".size()", List.of());
    static final Shape STREAM = new Shape(Kind.SEQUENCE, ".count()", List.of());
    static final Shape MAP = new Shape(Kind.MAP, ".size()", List.of());

    static final Shape FUTURE = object("Future", ".get()");

    enum Kind {
        /** It has a part for each step. */
        OBJECT,

        /** Its parts are its size, and then its elements. */
        SEQUENCE,

        /** Its parts are its size, and then its keys and values in turn. */
        MAP
    }

    static Shape object(String name, String... steps) {
        return new Shape(Kind.OBJECT, name, List.of(steps));
    }
}
