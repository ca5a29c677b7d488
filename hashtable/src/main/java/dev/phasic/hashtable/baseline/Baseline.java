package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Baseline.Trait.DELETES;
import static dev.phasic.hashtable.baseline.Baseline.Trait.GROWS;
import static dev.phasic.hashtable.baseline.Baseline.Trait.LINEARIZABLE;
import static dev.phasic.hashtable.baseline.Baseline.Trait.PARALLEL;
import static dev.phasic.hashtable.baseline.Baseline.Trait.PAYLOADS;

import dev.phasic.hashtable.WordKind;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The tables of five papers. Each prints as its name in the benchmarks, such as {@code linear-nd}. They are there to be
 * measured, and but for {@link #LINEAR_D} and {@link #SERIAL_HI} make no promise of determinism.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Baseline {
    /** The deterministic table, fixed in size. It is full at seven eighths of its slots. */
    LINEAR_D(PrioritisedTable::new, PARALLEL, DELETES, PAYLOADS),

    /** Linear probing into the first empty slot. Deletes shift keys back. */
    LINEAR_ND(FirstEmptyTable::new, PARALLEL, DELETES, PAYLOADS),

    /** Cuckoo hashing that locks both slots of a key. It is full at about half of its slots. */
    CUCKOO(CuckooTable::new, PARALLEL, DELETES, PAYLOADS),

    /** Lea's chaining under segment locks. */
    CHAINED((kind, homes) -> new ChainedTable(kind, homes, false), PARALLEL, LINEARIZABLE, DELETES, PAYLOADS),

    /** The same, but a write that would change nothing takes no lock. */
    CHAINED_CR((kind, homes) -> new ChainedTable(kind, homes, true), PARALLEL, LINEARIZABLE, DELETES, PAYLOADS),

    /** Hopscotch hashing under segment locks, with timestamps. It is full at about four fifths of its slots. */
    HOPSCOTCH((kind, homes) -> new HopscotchTable(kind, homes, true), PARALLEL, LINEARIZABLE, DELETES, PAYLOADS),

    /** The same without timestamps. */
    HOPSCOTCH_PC((kind, homes) -> new HopscotchTable(kind, homes, false), PARALLEL, DELETES, PAYLOADS),

    /** Sequential linear probing, independent of history. */
    SERIAL_HI((kind, homes) -> new SerialTable(kind, homes, true), DELETES, PAYLOADS),

    /** Sequential linear probing into the first empty slot. */
    SERIAL_HD((kind, homes) -> new SerialTable(kind, homes, false), DELETES, PAYLOADS),

    /** A wait-free map of append-only buckets, which grows and shrinks by backfilling. */
    WAIT_FREE_CHAINED(WaitFreeTable::new, PARALLEL, LINEARIZABLE, DELETES, PAYLOADS, GROWS),

    /** Hybrid probing with cooperative rehashing, in cells of two words with a lock bit. */
    RESIZING_FAST(
            (kind, homes) -> new ResizingTable(kind, new Row.Locked(homes)), PARALLEL, LINEARIZABLE, PAYLOADS, GROWS),

    /** The same in atomic cells of one word. */
    RESIZING_COMPACT(
            (kind, homes) -> new ResizingTable(kind, new Row.Atomic(homes)), PARALLEL, LINEARIZABLE, PAYLOADS, GROWS),

    /** Cleary's compact set in 16-bit buckets. With 2<sup>m</sup> slots, keys have m + 12 bits. */
    CLEARY((kind, homes) -> OrderedSet.cleary(homes), PARALLEL, LINEARIZABLE),

    /** Bidirectional linear probing, for keys of 62 bits. */
    BLP((kind, homes) -> OrderedSet.bidirectional(homes), PARALLEL, LINEARIZABLE),

    /** Probing a cache line at a time with no locks, for keys of 62 bits. */
    LOCKLESS((kind, homes) -> new LocklessSet(homes), PARALLEL, LINEARIZABLE),

    /** Linear probing with a lock for each region, for keys of 62 bits. */
    REGION_LOCKED((kind, homes) -> new RegionLockedSet(homes), PARALLEL, LINEARIZABLE),

    /** Shalev and Shavit's lock-free split-ordered list. */
    SPLIT_ORDERED(SplitOrderedTable::new, PARALLEL, LINEARIZABLE, DELETES, PAYLOADS, GROWS);

    /** The most slots that a table can be made with: 2<sup>29</sup>. */
    public static final int MAX_SLOTS = 1 << 29;

    private final BiFunction<WordKind, Homes, ComparisonTable> factory;
    private final Set<Trait> traits;

    /** What some tables can do and others cannot. */
    public enum Trait {
        /** Any number of threads may insert; or delete; or read. */
        PARALLEL,

        /** Inserts, deletes and finds may all overlap, and each takes effect at one instant. */
        LINEARIZABLE,

        /** It can delete. */
        DELETES,

        /** It takes any {@link WordKind}. The others are sets of integers, from 0 up to a bounded width. */
        PAYLOADS,

        /** It adds slots as it fills. */
        GROWS
    }

    Baseline(BiFunction<WordKind, Homes, ComparisonTable> factory, Trait first, Trait... rest) {
        this.factory = factory;
        traits = EnumSet.of(first, rest);
    }

    /**
     * Returns the table that prints as this name.
     *
     * @throws IllegalArgumentException if none does
     */
    public static Baseline named(String name) {
        return Arrays.stream(values())
                .filter(table -> table.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "no table is called " + name + "; there are " + Arrays.toString(values())));
    }

    /** Tells whether this table has a trait. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /**
     * Makes an empty table. The slots, or buckets, are rounded up to a power of two, and to at least 2.
     *
     * @throws IllegalArgumentException if the slots are not from 0 to {@link #MAX_SLOTS}, or if a table without {@link
     *     Trait#PAYLOADS} is given any kind but {@link WordKind#KEYS}
     */
    public ComparisonTable create(WordKind kind, int slots) {
        if (slots < 0 || slots > MAX_SLOTS) {
            throw new IllegalArgumentException("the slots must be from 0 to " + MAX_SLOTS + ", but are " + slots);
        }
        if (!has(PAYLOADS) && kind != WordKind.KEYS) {
            throw new IllegalArgumentException(this + " is a set of integers, and takes only WordKind.KEYS");
        }
        return factory.apply(kind, Homes.atLeast(slots));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
