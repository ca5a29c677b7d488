package dev.phasic.hashtable.internal;

import static dev.phasic.hashtable.Interleavings.explore;
import static dev.phasic.hashtable.Interleavings.race;
import static dev.phasic.hashtable.Interleavings.require;

import dev.phasic.hashtable.Hashed;
import dev.phasic.hashtable.PhasePolicy;
import dev.phasic.hashtable.TableFullException;
import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.Table;
import dev.phasic.hashtable.internal.phases.Operation;
import dev.phasic.hashtable.internal.records.LongTable;
import dev.phasic.hashtable.internal.records.ObjectMapTable;
import dev.phasic.hashtable.internal.records.ObjectSetTable;
import dev.phasic.hashtable.internal.words.WordTable;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Tiny tables in which every key has the same hash bits, and so one home near the end, so that clusters wrap. A key is
 * a small number that is also its priority, and has a count for a value. The end state must be that of one thread.
 */
@Tag("model-check")
class ModelCheckTest {
    private static final int KEYS = 8;
    private static final int COUNT_BITS = 8;
    private static final long HASH_BITS = 0x4000_0001L << 32;
    private static final TableOptions FIXED = TableOptions.fixed(3).withPhases(PhasePolicy.TRUSTED);
    private static final TableOptions GROWING = TableOptions.growing().withPhases(PhasePolicy.TRUSTED);
    private static final int WORD_HASH = (int) (new Scrambler(Integer.SIZE, 0, 0).unscramble(HASH_BITS) >>> 32);
    private static final long[] LONG_KEYS = new long[KEYS];

    static {
        Arrays.setAll(LONG_KEYS, key -> Layouts.SCRAMBLER.unscramble(HASH_BITS + key));
        Arrays.sort(LONG_KEYS);
    }

    /** What a scenario needs of any kind of table. */
    private record Subject(Table table, IntConsumer insert, IntConsumer delete, IntToLongFunction count) {
        /** Returns the size, each key's count, and which slots are used. */
        long[] state() {
            long[] state = new long[KEYS + 2];
            for (int key = 0; key < KEYS; key++) {
                state[key] = count.applyAsLong(key);
            }
            state[KEYS] = table.size();
            for (long word : table.slots().words) {
                state[KEYS + 1] = 2 * state[KEYS + 1] + (word == 0 ? 0 : 1);
            }
            return state;
        }
    }

    private static final class Counting extends WordKind {
        Counting() {
            super(Integer.SIZE);
        }

        @Override
        public int compare(long left, long right) {
            return Long.compare(left >> COUNT_BITS, right >> COUNT_BITS);
        }

        @Override
        public long merge(long resident, long arriving) {
            return resident + arriving % (1 << COUNT_BITS);
        }
    }

    enum Kind {
        WORDS,
        BATCHED_KEYS,
        BATCHED_RECORDS,
        LONG_RECORDS,
        OBJECT_RECORDS;

        Subject with(TableOptions options, int... keys) {
            Subject subject = switch (this) {
                case WORDS -> words(options);
                case BATCHED_KEYS -> batched(options);
                case BATCHED_RECORDS -> batchedRecords(options);
                case LONG_RECORDS -> longs(options);

                case OBJECT_RECORDS -> objects(options);
            };
            for (int key : keys) {
                subject.insert.accept(key);
            }
            return subject;
        }
    }

    private static Subject words(TableOptions options) {
        var table = new WordTable(new Counting(), options);
        IntToLongFunction word = key -> WordKind.pair(WORD_HASH, key << COUNT_BITS | 1);
        return new Subject(
                table,
                key -> table.insert(word.applyAsLong(key)),
                key -> table.delete(word.applyAsLong(key)),
                key -> table.payload(word.applyAsLong(key)));
    }

    /** Each call gives its key twice, so a batch needs more tickets than it spends. */
    private static Subject batched(TableOptions options) {
        var table = new WordTable(WordKind.KEYS, options);
        return new Subject(
                table,
                key -> table.insertFrom(2, 2, (i, out) -> out.accept(LONG_KEYS[key])),
                key -> table.deleteFrom(2, 2, words -> words, (i, out) -> out.accept(LONG_KEYS[key])),
                key -> table.payload(LONG_KEYS[key]));
    }

    private static Subject batchedRecords(TableOptions options) {
        var table = new ObjectSetTable<Integer>(new Hashed<>(key -> LONG_KEYS[0], Integer::compare), options);
        return new Subject(
                table,
                key -> table.insertFrom(Operation.INSERT_FROM, 2, 2, (i, out) -> out.accept(key)),
                key -> table.deleteFrom(2, 2, (i, out) -> out.accept(key)),
                key -> table.contains(Operation.CONTAINS, key) ? 1 : 0);
    }

    private static Subject longs(TableOptions options) {
        var table = new LongTable(Long::sum, options);
        return new Subject(
                table,
                key -> table.insert(LONG_KEYS[key], 1),
                key -> table.delete(LONG_KEYS[key]),
                key -> table.get(Operation.GET, LONG_KEYS[key]).orElse(0));
    }

    private static Subject objects(TableOptions options) {
        var table = new ObjectMapTable<Integer, Integer>(
                new Hashed<>(key -> LONG_KEYS[0], Integer::compare), Integer::sum, options);
        return new Subject(table, key -> table.insert(key, 1), table::delete, key -> {
            Integer count = table.get(Operation.GET, key);
            return count == null ? 0 : count;
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"WORDS", "BATCHED_KEYS", "LONG_RECORDS"})
    void insertWithInsert(Kind kind) {
        explore(inserting(kind, FIXED, new int[] {2}, 3, 3));
    }

    @ParameterizedTest
    @EnumSource(names = {"WORDS", "LONG_RECORDS", "OBJECT_RECORDS"})
    void combiningWhileTheKeyIsCarried(Kind kind) {
        explore(inserting(kind, FIXED, new int[] {1}, 2, 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"WORDS", "BATCHED_KEYS", "BATCHED_RECORDS", "OBJECT_RECORDS"})
    void growthDuringInserts(Kind kind) {
        explore(inserting(kind, GROWING, new int[] {1, 2, 3}, 4, 5, 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"WORDS", "OBJECT_RECORDS"})
    void deletesOfOneKey(Kind kind) {
        explore(deleting(kind, FIXED, new int[] {1, 2, 3}, 3, 3));
    }

    @ParameterizedTest
    @EnumSource(names = {"WORDS", "BATCHED_KEYS", "BATCHED_RECORDS", "OBJECT_RECORDS"})
    void deletesOfNeighboursAcrossTheWrapWhileRecordsAreCompacted(Kind kind) {
        explore(deleting(kind, FIXED, new int[] {1, 2, 3, 4}, 4, 3));
    }

    @ParameterizedTest
    @EnumSource(names = {"WORDS", "OBJECT_RECORDS"})
    void shrinkingDuringDeletes(Kind kind) {
        // A small table is trimmed at every second delete in a lane.
        ObjIntConsumer<Subject> deleteTwice =
                (table, key) -> table.delete.andThen(table.delete).accept(key);
        TableOptions loose = TableOptions.growing(16).withPhases(PhasePolicy.TRUSTED);
        explore(scenario(() -> kind.with(loose, 1, 2, 3), deleteTwice, new int[] {3, 1}));
    }

    @ParameterizedTest
    @EnumSource(names = {"WORDS", "BATCHED_KEYS", "OBJECT_RECORDS"})
    void aTableFillingUpTakesExactlyOneOfTwoKeys(Kind kind) {
        long[] withFive = kind.with(FIXED, 1, 2, 3, 4, 1, 5).state();
        long[] withSix = kind.with(FIXED, 1, 2, 3, 4, 1, 6).state();
        explore(() -> {
            Subject table = kind.with(FIXED, 1, 2, 3, 4);
            var refused = new AtomicInteger();
            race(
                    () -> insertOrNote(table, 5, refused),
                    () -> insertOrNote(table, 6, refused),
                    () -> table.insert.accept(1));
            require(Arrays.equals(table.state(), refused.get() == 5 ? withSix : withFive), "wrong state");
            require(refused.get() == 5 || refused.get() == 6, "not exactly one key was refused");
        });
    }

    @Test
    void aWholeBatchGoesInOnceWhileAnotherThreadGrowsTheTable() {
        long[] expected = Kind.BATCHED_KEYS.with(GROWING, 1, 2, 3, 4, 5).state();
        explore(() -> {
            Subject set = Kind.BATCHED_KEYS.with(GROWING, 1);
            var words = (WordTable) set.table;
            race(
                    () -> words.insertFrom(1, 1, (i, out) -> {
                        out.accept(LONG_KEYS[2]);
                        out.accept(LONG_KEYS[4]);
                    }),
                    () -> words.insertFrom(1, 1, (i, out) -> {
                        out.accept(LONG_KEYS[3]);
                        out.accept(LONG_KEYS[5]);
                    }));
            require(Arrays.equals(set.state(), expected), "wrong state");
        });
    }

    private static void insertOrNote(Subject table, int key, AtomicInteger refused) {
        try {
            table.insert.accept(key);
        } catch (TableFullException e) {
            refused.addAndGet(key);
        }
    }

    private static Runnable inserting(Kind kind, TableOptions options, int[] before, int... racing) {
        return scenario(() -> kind.with(options, before), (table, key) -> table.insert.accept(key), racing);
    }

    private static Runnable deleting(Kind kind, TableOptions options, int[] before, int... racing) {
        return scenario(() -> kind.with(options, before), (table, key) -> table.delete.accept(key), racing);
    }

    private static Runnable scenario(Supplier<Subject> start, ObjIntConsumer<Subject> operation, int[] racing) {
        Subject sequential = start.get();
        Arrays.stream(racing).forEach(key -> operation.accept(sequential, key));
        long[] state = sequential.state();
        return () -> {
            Subject table = start.get();
            Runnable[] actions = new Runnable[racing.length];
            Arrays.setAll(actions, i -> () -> operation.accept(table, racing[i]));
            race(actions);
            require(Arrays.equals(table.state(), state), "wrong state");
        };
    }
}
