package dev.phasic.bench;

import dev.phasic.hashtable.baseline.Baseline;
import dev.phasic.hashtable.internal.words.Tables;
import java.util.function.Function;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The JMH parameter that selects the hash table on which the paper's applications run. */
@State(Scope.Benchmark)
public class Swap {
    /** The table beneath the library's sets and maps, as users get it. */
    public static final String LIBRARY = "library";

    /** {@link #LIBRARY}, or the name of a comparison table that merges payloads. */
    @Param(LIBRARY)
    public String table;

    /**
     * Runs {@code onLibrary} if the library's table is selected, and otherwise {@code onBaseline} with the selected
     * table.
     */
    <T> T run(Supplier<T> onLibrary, Function<Baseline, T> onBaseline) {
        return table.equals(LIBRARY) ? onLibrary.get() : onBaseline.apply(Baseline.named(table));
    }

    Tables tables() {
        if (table.equals(LIBRARY)) {
            return Tables.DETERMINISTIC;
        }
        Baseline baseline = Baseline.named(table);
        // Leave spare slots: the suffix tree inserts up to a third more keys than the size that it asks for.
        long slotsPerKey = baseline == Baseline.CUCKOO ? 3 : 2;
        return (kind, size) ->
                new SwappedTable(baseline.create(kind, (int) Math.min(Baseline.MAX_SLOTS, slotsPerKey * size)));
    }
}
