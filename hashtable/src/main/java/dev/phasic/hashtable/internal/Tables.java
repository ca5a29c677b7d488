package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.WordTable;

/** Makes an application's tables. Each of the paper's applications takes one, so benchmarks can run it on others. */
@FunctionalInterface
public interface Tables {
    Tables DETERMINISTIC = (kind, size) -> new WordTable(kind, TableOptions.fixed(size));

    /** Returns a table that holds at least this many keys. */
    PhaseTable create(WordKind kind, int size);
}
