package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.WordTable;
import org.jspecify.annotations.Nullable;

/** Makes the applications' tables. It is the seam through which benchmarks run the same code on other tables. */
public final class Tables {
    private static volatile @Nullable Substitute substitute;

    /** Makes some other table, which holds at least {@code size} keys. */
    @FunctionalInterface
    public interface Substitute {
        PhaseTable create(WordKind kind, int size);
    }

    private Tables() {}

    /** Returns a fixed table for this many keys. */
    public static PhaseTable fixed(WordKind kind, int size) {
        return create(kind, size, TableOptions.fixed(size));
    }

    /** Returns a table that grows to fit its keys, which will be at most this many. */
    public static PhaseTable growing(WordKind kind, int atMost) {
        return create(kind, atMost, TableOptions.growing());
    }

    private static PhaseTable create(WordKind kind, int size, TableOptions options) {
        Substitute other = substitute;
        return other == null ? new WordTable(kind, options) : other.create(kind, size);
    }

    /** Swaps the table for every application in the JVM, or with null swaps ours back. */
    public static void substitute(@Nullable Substitute other) {
        substitute = other;
    }
}
