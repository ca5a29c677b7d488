package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import java.util.Collection;
import java.util.Comparator;
import java.util.function.LongToIntFunction;
import java.util.stream.LongStream;

/** The slots of a table, and the slots that it should have. */
final class Layouts {
    private Layouts() {}

    /** The sequential history-independent table: plain linear probing, with the keys inserted by falling priority. */
    static long[] expected(Collection<Long> keys, int capacity, LongToIntFunction home, Comparator<Long> priority) {
        long[] slots = new long[capacity];
        for (long key : keys.stream().sorted(priority.reversed()).toList()) {
            int slot = home.applyAsInt(key);
            while (slots[slot] != 0) {
                slot = (slot + 1) % capacity;
            }
            slots[slot] = key;
        }
        return slots;
    }

    static long[] expected(WordSlots slots, Collection<Long> keys) {
        return expected(
                keys,
                slots.capacity,
                key -> slots.home(slots.scrambler.scramble(key)),
                Comparator.comparing(slots.scrambler::scramble, Long::compareUnsigned));
    }

    static long[] actual(WordSlots slots) {
        long[] words = new long[slots.capacity];
        long[] word = new long[1];
        for (int slot = 0; slot < words.length; slot++) {
            words[slot] = slots.pack(slot, slot + 1, word) == 1 ? word[0] : 0;
        }
        return words;
    }

    /** Returns a key for each of the given homes, in a fixed table. Later keys have lower priority in one home. */
    static long[] keysAt(TableOptions options, int... homes) {
        WordSlots slots = new WordTable(WordKind.KEYS, options).storage().slots();
        long width = Long.divideUnsigned(-1, slots.capacity);
        return LongStream.range(0, homes.length)
                .map(i -> slots.scrambler.unscramble(homes[(int) i] * width + width / 2 - i))
                .toArray();
    }
}
