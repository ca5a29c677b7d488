package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.parallel.internal.Grain;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A word table behind its phase guard: all that a public table of primitives needs but the packing of its words. */
public final class GuardedWords {
    /** Batching single inserts into an array this small costs more than its cache misses do. */
    private static final int CACHED_SLOTS = 1 << 21;

    private final WordTable table;
    private final PhaseGuard guard;

    /** The slots of a fixed set that trusts its phases, for the shortest way to them. */
    private final @Nullable WordSlots direct;

    /** Null unless the direct slots are too many for the caches. */
    private final @Nullable BatchedInserts batched;

    public GuardedWords(WordKind kind, TableOptions options) {
        this(kind, options, true);
    }

    private GuardedWords(WordKind kind, TableOptions options, boolean mayBatch) {
        table = new WordTable(kind, options);
        guard = PhaseGuard.of(options.phases());
        direct = kind == WordKind.KEYS && options.phases() == PhasePolicy.TRUSTED ? table.fixedSlots() : null;
        batched = mayBatch && direct != null && !Grain.covers(CACHED_SLOTS, direct.capacity)
                ? new BatchedInserts(table, Stripes.MAX)
                : null;
    }

    /** Returns a fixed table in which each single insert goes straight to the slots, as the paper's does. */
    public static GuardedWords unbatched(WordKind kind, int size) {
        return new GuardedWords(kind, TableOptions.fixed(size).withPhases(PhasePolicy.TRUSTED), false);
    }

    public void insert(long word) {
        if (batched != null) {
            batched.insert(word);
        } else if (direct == null || !direct.insertKeyWithoutGate(word)) {
            insertGuarded(word);
        }
    }

    private void insertGuarded(long word) {
        guard.enter(Operation.INSERT);
        try {
            table.insert(word);
        } finally {
            guard.leave(Operation.INSERT);
        }
    }

    public void delete(long word) {
        if (batched != null && batched.isOpen()) {
            batched.delete(word);
        } else if (direct != null && word != 0) {
            long scrambled = direct.scrambleKey(word);
            if (!direct.deleteAtHome(scrambled)) {
                direct.deleteInPlace(scrambled);
            }
        } else {
            deleteGuarded(word);
        }
    }

    private void deleteGuarded(long word) {
        guard.enter(Operation.DELETE);
        try {
            table.delete(word);
        } finally {
            guard.leave(Operation.DELETE);
        }
    }

    /** Returns the payload stored with this word's key, or {@link PhaseTable#ABSENT}. */
    public long payload(Operation operation, long word) {
        if (direct != null && word != 0) {
            boolean found = (batched != null && batched.isOpen()) ? batched.contains(word) : direct.containsKey(word);
            return found ? 0 : PhaseTable.ABSENT;
        }
        guard.enter(operation);
        try {
            return table.payload(word);
        } finally {
            guard.leave(operation);
        }
    }

    public void insertAll(int length, WordSource source) {
        if (batched != null) {
            batched.insertAll(length, source);
        } else {
            guard.run(Operation.INSERT_ALL, () -> table.insertAll(length, source));
        }
    }

    public void deleteAll(int length, WordSource source) {
        if (batched != null && batched.isOpen()) {
            batched.drainToDelete();
        }
        guard.run(Operation.DELETE_ALL, () -> table.deleteAll(length, source));
    }

    public boolean[] containsEach(int length, WordSource source) {
        return read(Operation.CONTAINS_EACH, drained -> drained.containsEach(length, source));
    }

    /** Runs a read of the whole table. */
    public <T> T read(Operation operation, Function<WordTable, T> reader) {
        if (batched != null && batched.isOpen()) {
            batched.drainToRead();
        }
        return guard.get(operation, () -> reader.apply(table));
    }
}
