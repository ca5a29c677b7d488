package dev.phasic.hashtable.internal;

import static dev.phasic.hashtable.Interleavings.explore;
import static dev.phasic.hashtable.Interleavings.race;
import static dev.phasic.hashtable.Interleavings.require;

import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Tiny tables in which every key has the same hash, and so one home: the last slot but one, so that clusters wrap. A
 * key is a small number that is also its priority, and has a count for a value. The end state must be that of one
 * thread.
 */
class ModelCheckTest {
    private static final int COUNT_BITS = 8;
    private static final TableOptions FIXED = TableOptions.fixed(3);
    private static final int WORD_HASH =
            (int) (new Scrambler(Integer.SIZE, 0, 6).unscramble(0xc000_0000L << 32) >>> 32);
    private static final long ENTRY_HASH = new Scrambler(Long.SIZE, 0, 6).unscramble(0xc000_0000L << 32);

    /** What a scenario needs of either kind of table. */
    private interface Table {
        void insert(int key);

        void delete(int key);

        int size();

        long[] slots();
    }

    private static final class Counted extends Entry {
        final long payload;

        Counted(long payload) {
            super(ENTRY_HASH);
            this.payload = payload;
        }
    }

    private static final class Counting extends WordKind implements EntryKind<Counted> {
        Counting() {
            super(Integer.SIZE);
        }

        @Override
        public int compare(long left, long right) {
            return Long.compare(left >> COUNT_BITS, right >> COUNT_BITS);
        }

        @Override
        public int compare(Counted left, Counted right) {
            return compare(left.payload, right.payload);
        }

        @Override
        public long merge(long resident, long arriving) {
            return resident + arriving % (1 << COUNT_BITS);
        }

        @Override
        public Counted merge(Counted resident, Counted arriving) {
            return new Counted(merge(resident.payload, arriving.payload));
        }
    }

    enum Kind {
        WORDS,
        REFERENCES;

        Table with(TableOptions options, int... keys) {
            Table table = this == WORDS ? new Words(options) : new References(options);
            for (int key : keys) {
                table.insert(key);
            }
            return table;
        }
    }

    private static final class Words implements Table {
        private final WordTable table;

        Words(TableOptions options) {
            table = new WordTable(new Counting(), options);
        }

        @Override
        public void insert(int key) {
            table.insert(WordKind.pair(WORD_HASH, once(key)));
        }

        @Override
        public void delete(int key) {
            table.delete(WordKind.pair(WORD_HASH, once(key)));
        }

        @Override
        public int size() {
            return table.size();
        }

        @Override
        public long[] slots() {
            return Layouts.actual(table.storage().settled());
        }
    }

    private static final class References implements Table {
        private final EntryTable<Counted> table;

        References(TableOptions options) {
            table = new EntryTable<>(new Counting(), options);
        }

        @Override
        public void insert(int key) {
            table.insert(new Counted(once(key)));
        }

        @Override
        public void delete(int key) {
            table.delete(new Counted(once(key)));
        }

        @Override
        public int size() {
            return table.size();
        }

        @Override
        public long[] slots() {
            EntrySlots<Counted> slots = table.storage().settled();
            long[] payloads = new long[slots.capacity];
            for (int slot = 0; slot < payloads.length; slot++) {
                payloads[slot] = slots.read(slot) == null ? 0 : slots.read(slot).payload;
            }
            return payloads;
        }
    }

    private static int once(int key) {
        return key << COUNT_BITS | 1;
    }

    @ParameterizedTest
    @EnumSource
    void insertWithInsert(Kind kind) {
        inserting(kind, FIXED, new int[] {2}, 3, 1, 4);
    }

    @ParameterizedTest
    @EnumSource
    void combiningWhileTheKeyIsDisplaced(Kind kind) {
        inserting(kind, FIXED, new int[] {1}, 2, 1, 1);
    }

    @ParameterizedTest
    @EnumSource
    void growthDuringInserts(Kind kind) {
        inserting(kind, TableOptions.growing(), new int[] {1}, 2, 3, 1);
    }

    @ParameterizedTest
    @EnumSource
    void deletesOfOneKey(Kind kind) {
        deleting(kind, FIXED, new int[] {1, 2, 3}, 3, 3);
    }

    @ParameterizedTest
    @EnumSource
    void deletesOfNeighboursAcrossTheWrap(Kind kind) {
        deleting(kind, FIXED, new int[] {1, 2, 3, 4}, 4, 3, 2);
    }

    @ParameterizedTest
    @EnumSource
    void shrinkingDuringDeletes(Kind kind) {
        deleting(kind, TableOptions.growing(16), new int[] {1, 2, 3}, 3, 1);
    }

    @ParameterizedTest
    @EnumSource
    void aTableFillingUpTakesExactlyOneOfTwoKeys(Kind kind) {
        long[] withFive = kind.with(FIXED, 1, 2, 3, 4, 1, 5).slots();
        long[] withSix = kind.with(FIXED, 1, 2, 3, 4, 1, 6).slots();
        explore(() -> {
            Table table = kind.with(FIXED, 1, 2, 3, 4);
            var refused = new AtomicInteger();
            race(() -> insertOrNote(table, 5, refused), () -> insertOrNote(table, 6, refused), () -> table.insert(1));
            require(Arrays.equals(table.slots(), refused.get() == 5 ? withSix : withFive), "wrong slots");
            require(refused.get() == 5 || refused.get() == 6, "not exactly one key was refused");
        });
    }

    private static void insertOrNote(Table table, int key, AtomicInteger refused) {
        try {
            table.insert(key);
        } catch (TableFullException e) {
            refused.addAndGet(key);
        }
    }

    private static void inserting(Kind kind, TableOptions options, int[] before, int... racing) {
        check(() -> kind.with(options, before), Table::insert, racing);
    }

    private static void deleting(Kind kind, TableOptions options, int[] before, int... racing) {
        check(() -> kind.with(options, before), Table::delete, racing);
    }

    private static void check(Supplier<Table> start, ObjIntConsumer<Table> operation, int[] racing) {
        Table sequential = start.get();
        Arrays.stream(racing).forEach(key -> operation.accept(sequential, key));
        long[] slots = sequential.slots();
        int size = sequential.size();
        explore(() -> {
            Table table = start.get();

            Runnable[] actions = new Runnable[racing.length];
            Arrays.setAll(actions, i -> () -> operation.accept(table, racing[i]));
            race(actions);
            require(table.size() == size, "wrong size");
            require(Arrays.equals(table.slots(), slots), "wrong slots");
        });
    }
}
