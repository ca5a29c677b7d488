package dev.phasic.hashtable.internal.words;

import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.LongConsumer;

/**
 * The operations on a table of 64-bit words that Delaunay refinement and the suffix tree need. Those algorithms get an
 * instance from {@link Tables}.
 */
public interface PhaseTable {
    /** What {@link #payload} returns for an absent key. No payload is negative. */
    long ABSENT = -1;

    /** Takes the results of {@link #findEach}. */
    @FunctionalInterface
    interface PayloadConsumer {
        /**
         * Receives the results for {@code count} words, starting at index {@code at} of the source. Each result is a
         * payload or {@link #ABSENT}.
         */
        void accept(long[] payloads, int count, int at);
    }

    /** Inserts the words that the body gives for each index, in parallel. */
    void insertFrom(int count, int grain, Gather.Body<LongConsumer> body);

    /** Returns the payload stored with this word's key, or {@link #ABSENT}. */
    long payload(long word);

    /** Looks up many words in parallel. */
    void findEach(int length, WordSource source, PayloadConsumer consumer);

    /** Returns the words in table order. */
    long[] elements();
}
