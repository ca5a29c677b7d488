package dev.phasic.hashtable.internal;

import dev.phasic.hashtable.internal.engine.Scrambler;
import dev.phasic.hashtable.internal.engine.Slots;
import java.util.Collection;
import java.util.stream.LongStream;

/** The slots that a table of keys should have, with the seed 0. */
final class Layouts {
    static final Scrambler SCRAMBLER = new Scrambler(Long.SIZE, 0, 0);

    private Layouts() {}

    /** The sequential history-independent table: plain linear probing, with the keys inserted by falling priority. */
    static long[] expected(Collection<Long> keys, int capacity) {
        long[] slots = new long[capacity];
        for (long word : keys.stream()
                .map(SCRAMBLER::scramble)
                .sorted((a, b) -> Long.compareUnsigned(b, a))
                .toList()) {
            int slot = Slots.home(word, capacity);
            while (slots[slot] != 0) {
                slot = (slot + 1) % capacity;
            }
            slots[slot] = word;
        }
        return slots;
    }

    /** Returns a key for each of the given homes. Later keys have lower priority in one home. */
    static long[] keysAt(int capacity, int... homes) {
        long width = Long.divideUnsigned(-1, capacity);
        return LongStream.range(0, homes.length)
                .map(i -> SCRAMBLER.unscramble(~(homes[(int) i] * width + width / 2 + i)))
                .toArray();
    }

    /** Returns how far from its home the average word lies. */
    static double meanDistance(Slots slots) {
        long[] words = slots.words;
        return LongStream.range(0, words.length)
                .filter(slot -> words[(int) slot] != 0)
                .map(slot -> Math.floorMod(slot - slots.home(words[(int) slot]), words.length))
                .average()
                .orElse(0);
    }
}
