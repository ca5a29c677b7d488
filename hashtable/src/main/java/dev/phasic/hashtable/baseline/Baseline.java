package dev.phasic.hashtable.baseline;

import static dev.phasic.hashtable.baseline.Baseline.Trait.DELETES;
import static dev.phasic.hashtable.baseline.Baseline.Trait.GROWS;
import static dev.phasic.hashtable.baseline.Baseline.Trait.LINEARIZABLE;
import static dev.phasic.hashtable.baseline.Baseline.Trait.PARALLEL;
import static dev.phasic.hashtable.baseline.Baseline.Trait.PAYLOADS;

import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.baseline.internal.compact.IntegerSet;
import dev.phasic.hashtable.baseline.internal.compact.LocklessSet;
import dev.phasic.hashtable.baseline.internal.compact.OrderedSet;
import dev.phasic.hashtable.baseline.internal.compact.RegionLockedSet;
import dev.phasic.hashtable.baseline.internal.phaseconcurrent.ChainedTable;
import dev.phasic.hashtable.baseline.internal.phaseconcurrent.CuckooTable;
import dev.phasic.hashtable.baseline.internal.phaseconcurrent.FirstEmptyTable;
import dev.phasic.hashtable.baseline.internal.phaseconcurrent.HopscotchTable;
import dev.phasic.hashtable.baseline.internal.phaseconcurrent.PrioritisedTable;
import dev.phasic.hashtable.baseline.internal.phaseconcurrent.SerialTable;
import dev.phasic.hashtable.baseline.internal.resizing.ResizingTable;
import dev.phasic.hashtable.baseline.internal.resizing.Row;
import dev.phasic.hashtable.baseline.internal.shared.Homes;
import dev.phasic.hashtable.baseline.internal.splitordered.SplitOrderedTable;
import dev.phasic.hashtable.baseline.internal.waitfree.WaitFreeTable;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The hash tables of five papers, as factories. Each constant prints as its name in the benchmarks, such as
 * {@code linear-nd}. The tables exist to be measured against each other. Only {@link #LINEAR_D} and {@link #SERIAL_HI}
 * are deterministic.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Baseline {
    /**
     * Prioritised linear probing, as in Figure 1 of Shun and Blelloch's paper. It runs the probe loop of the library's
     * own tables, but does not check phases or count its keys.
     */
    LINEAR_D(PrioritisedTable::new, PARALLEL, DELETES, PAYLOADS),

    /** Linear probing into the first empty slot. Deletes shift keys back. */
    LINEAR_ND(FirstEmptyTable::new, PARALLEL, DELETES, PAYLOADS),

    /** Cuckoo hashing that locks both slots of a key. It is full at about half of its slots. */
    CUCKOO(CuckooTable::new, PARALLEL, DELETES, PAYLOADS),

    /** Lea's chaining under segment locks. */
    CHAINED((kind, homes) -> new ChainedTable(kind, homes, false), PARALLEL, LINEARIZABLE, DELETES, PAYLOADS),

    /** Like {@link #CHAINED}, but a write that would change nothing takes no lock. */
    CHAINED_CR((kind, homes) -> new ChainedTable(kind, homes, true), PARALLEL, LINEARIZABLE, DELETES, PAYLOADS),

    /** Hopscotch hashing under segment locks, with timestamps. It is full at about four fifths of its slots. */
    HOPSCOTCH((kind, homes) -> new HopscotchTable(kind, homes, true), PARALLEL, LINEARIZABLE, DELETES, PAYLOADS),

    /** Like {@link #HOPSCOTCH} without timestamps, so only calls of one kind may overlap. */
    HOPSCOTCH_PC((kind, homes) -> new HopscotchTable(kind, homes, false), PARALLEL, DELETES, PAYLOADS),

    /** Sequential linear probing whose layout depends only on the keys that it holds. */
    SERIAL_HI((kind, homes) -> new SerialTable(kind, homes, true), DELETES, PAYLOADS),

    /** Sequential linear probing into the first empty slot. */
    SERIAL_HD((kind, homes) -> new SerialTable(kind, homes, false), DELETES, PAYLOADS),

    /** A wait-free map of append-only buckets, which grows and shrinks while other calls continue. */
    WAIT_FREE_CHAINED(WaitFreeTable::new, PARALLEL, LINEARIZABLE, DELETES, PAYLOADS, GROWS),

    /**
     * Barnat and others' growing table, in which threads share the rehashing. A cell is two words and has a lock bit.
     */
    RESIZING_FAST(
            (kind, homes) -> new ResizingTable(kind, new Row.Locked(homes)), PARALLEL, LINEARIZABLE, PAYLOADS, GROWS),

    /** Like {@link #RESIZING_FAST}, but a cell is one word that is written by compare-and-set. */
    RESIZING_COMPACT(
            (kind, homes) -> new ResizingTable(kind, new Row.Atomic(homes)), PARALLEL, LINEARIZABLE, PAYLOADS, GROWS),

    /** Cleary's compact set in 16-bit buckets. With 2<sup>m</sup> slots, keys have m + 12 bits. */
    CLEARY((kind, homes) -> OrderedSet.cleary(homes, 0, true), PARALLEL, LINEARIZABLE),

    /** Bidirectional linear probing, for keys of 62 bits. */
    BLP((kind, homes) -> OrderedSet.bidirectional(homes, true), PARALLEL, LINEARIZABLE),

    /** Probing a cache line at a time with no locks, for keys of 62 bits. */
    LOCKLESS((kind, homes) -> new LocklessSet(homes, true), PARALLEL, LINEARIZABLE),

    /** Linear probing with a lock for each region, for keys of 62 bits. */
    REGION_LOCKED((kind, homes) -> new RegionLockedSet(homes, true), PARALLEL, LINEARIZABLE),

    /** Shalev and Shavit's lock-free split-ordered list. */
    SPLIT_ORDERED(SplitOrderedTable::new, PARALLEL, LINEARIZABLE, DELETES, PAYLOADS, GROWS);

    /** The most slots that a table can be made with: 2<sup>29</sup>. */
    public static final int MAX_SLOTS = 1 << 29;

    private final BiFunction<WordKind, Homes, ComparisonTable> factory;
    private final Set<Trait> traits;

    /** What some tables can do and others cannot. */
    public enum Trait {
        /** Any number of threads may insert at once, or delete at once, or read at once. */
        PARALLEL,

        /** Inserts, deletes and finds may all overlap, and each takes effect at one instant. */
        LINEARIZABLE,

        /** It can delete. */
        DELETES,

        /**
         * It takes any {@link WordKind}. Tables without this trait are sets of integers, from 0 up to a bounded width.
         */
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

    /** Returns whether this table has a trait. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /**
     * Makes an empty table. The number of slots (or buckets) is rounded up to a power of two, and to at least 2.
     *
     * @throws IllegalArgumentException if the slots are not from 0 to {@link #MAX_SLOTS}, or if a table without {@link
     *     Trait#PAYLOADS} is given any kind but {@link WordKind#KEYS}
     */
    public ComparisonTable create(WordKind kind, int slots) {
        if (!has(PAYLOADS) && kind != WordKind.KEYS) {
            throw new IllegalArgumentException(this + " is a set of integers, and takes only WordKind.KEYS");
        }
        return factory.apply(kind, homes(slots));
    }

    /**
     * Makes an empty {@link #CLEARY}, {@link #BLP}, {@link #LOCKLESS} or {@link #REGION_LOCKED} set that accepts keys
     * of at least {@code keyBits} bits. {@link #CLEARY} uses 32-bit buckets if 16 bits are too few. With 2<sup>m</sup>
     * slots, its keys then have m + 28 bits.
     *
     * @param shared whether threads may share it. If not, it uses no lock and no atomic instruction
     * @throws IllegalArgumentException if this is not one of those four, the slots are out of range, or the keys are
     *     too wide
     */
    public ComparisonTable createSet(int keyBits, int slots, boolean shared) {
        Homes homes = homes(slots);
        IntegerSet set = switch (this) {
            case CLEARY -> OrderedSet.cleary(homes, keyBits, shared);
            case BLP -> OrderedSet.bidirectional(homes, shared);
            case LOCKLESS -> new LocklessSet(homes, shared);
            case REGION_LOCKED -> new RegionLockedSet(homes, shared);
            default -> throw new IllegalArgumentException(this + " is not a set of integers");
        };
        if (keyBits > set.width) {
            throw new IllegalArgumentException(
                    this + " of " + slots + " slots takes keys of at most " + set.width + " bits, not " + keyBits);
        }
        return set;
    }

    private static Homes homes(int slots) {
        if (slots < 0 || slots > MAX_SLOTS) {
            throw new IllegalArgumentException("the slots must be from 0 to " + MAX_SLOTS + ", but are " + slots);
        }
        return Homes.atLeast(slots);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
