package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.WordKind;

/** The three meanings of a word. Each turns a small key and a value into a word. */
enum Words {
    KEYS {
        @Override
        WordKind kind() {
            return WordKind.KEYS;
        }

        @Override
        long of(int key, int value) {
            return key;
        }
    },
    PAIRS {
        @Override
        WordKind kind() {
            return WordKind.pairs(Math::min);
        }

        @Override
        long of(int key, int value) {
            return WordKind.pair(key, value);
        }
    },
    /** Record {@code VALUES * key + value} stands for the key, and each two keys share a hash. */
    POINTERS {
        @Override
        WordKind kind() {
            return WordKind.pointers((a, b) -> Integer.compare(a / VALUES, b / VALUES));
        }

        @Override
        long of(int key, int value) {
            return WordKind.pointer((long) (key / 2) << 33, VALUES * key + value);
        }
    };

    static final int VALUES = 8;

    abstract WordKind kind();

    abstract long of(int key, int value);

    long payloadOf(long word) {
        return this == KEYS ? 0 : Integer.toUnsignedLong((int) word);
    }
}
