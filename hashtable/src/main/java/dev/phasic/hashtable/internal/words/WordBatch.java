package dev.phasic.hashtable.internal.words;

import dev.phasic.hashtable.internal.engine.Batch;
import java.util.function.LongConsumer;

/** A batch of words to insert or delete. */
final class WordBatch extends Batch implements LongConsumer {
    private final WordTable table;
    private final BatchProbes.Action action;
    private final long[] words = new long[LENGTH];
    private int count;

    WordBatch(WordTable table, BatchProbes.Action action) {
        this.table = table;
        this.action = action;
    }

    @Override
    public void accept(long word) {
        checkOpen();
        words[count++] = table.scrambler.scramble(word);
        if (count == LENGTH) {
            flush();
        }
    }

    @Override
    protected void drain() {
        int waiting = count;
        count = 0;
        table.slots().prefetchHomes(words, 0, waiting);
        action.accept(table, words, 0, waiting);
    }
}
