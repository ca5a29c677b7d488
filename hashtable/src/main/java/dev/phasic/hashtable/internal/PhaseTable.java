package dev.phasic.hashtable.internal;

import dev.phasic.parallel.Gather;
import dev.phasic.parallel.internal.WordSource;
import java.util.function.LongConsumer;

/** What Delaunay refinement and the suffix tree need of a table of words. They get one from {@link Tables}. */
public interface PhaseTable {
    /** What {@link #payload} returns for an absent key. No payload is negative. */
    long ABSENT = -1;

    /** Takes the results of {@link #findEach}. */
    @FunctionalInterface
    interface Findings {
        /** Takes {@code count} payloads, each perhaps {@link #ABSENT}, for the words from index {@code at} on. */
        void accept(long[] payloads, int count, int at);
    }

    /** Inserts the words that the body gives for each index, in parallel. */
    void insertFrom(int count, int grain, Gather.Body<LongConsumer> body);

    /** Returns the payload stored with this word's key, or {@link #ABSENT}. */
    long payload(long word);

    /** Looks up many words in parallel. */
    void findEach(int length, WordSource source, Findings findings);

    /** Returns the words in table order. */
    long[] elements();
}
