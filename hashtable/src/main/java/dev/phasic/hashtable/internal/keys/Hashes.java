package dev.phasic.hashtable.internal.keys;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;

/** The hash functions that the strategies are made from. */
final class Hashes {
    private static final int SHORT_STRING = 16;
    private static final Hasher64 UNSEEDED = Hashing.komihash5_0();

    // A state or a part equal to its mask would make the product in append zero. The masks are therefore arbitrary
    // numbers, and not well-known constants that real keys might contain.
    private static final long STATE_MASK = 0xc6b35a1d8e47f293L;
    private static final long PART_MASK = 0x5d2e9b74a3c168e5L;

    private Hashes() {}

    /**
     * Adds a part to a running hash that began as the seed. As in wyhash, it folds the halves of one 128-bit product.
     * Both factors depend on the seed, so someone who does not know the seed cannot pick a later part that cancels an
     * earlier one.
     */
    static long append(long state, long part) {
        long a = state ^ STATE_MASK;
        long b = part ^ PART_MASK;
        return (a * b) ^ Math.multiplyHigh(a, b);
    }

    /** Hashes two words in order. It is slower than {@link #append}, but its results are random enough to be summed. */
    static long mix(long first, long second) {
        return UNSEEDED.hashLongLongToLong(first, second);
    }

    static long ofBytes(byte[] key, long seed) {
        return hasher(seed).hashBytesToLong(key);
    }

    /**
     * Hashes a string. With the seed 0, a short string uses FNV-1a with a wide multiplier, which is faster. Any other
     * seed may be a secret meant to prevent collisions, and FNV-1a is too weak for that.
     */
    static long ofString(String key, long seed) {
        if (key.length() > SHORT_STRING || seed != 0) {
            return hasher(seed).hashCharsToLong(key);
        }
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash ^ key.charAt(i)) * 0x9e3779b97f4a7c15L;
        }
        return hash;
    }

    private static Hasher64 hasher(long seed) {
        return seed == 0 ? UNSEEDED : Hashing.komihash5_0(seed);
    }
}
