package dev.phasic.testkit.snapshot;

import java.io.Serializable;
import java.util.List;

/**
 * What kind of value has parts, and how Java reaches them.
 *
 * @param name the name of a class, or for a sequence or a map the Java that gives its size
 * @param steps the Java that reaches each part of an object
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
