package dev.phasic.hashtable.baseline;

import dev.phasic.hashtable.TableOptions;
import dev.phasic.hashtable.WordKind;
import dev.phasic.hashtable.internal.words.WordTable;
import dev.phasic.parallel.Gather;
import java.util.function.LongConsumer;

/**
 * Adapts the table that implements the library's sets and maps, with its phase checks, key count and batched inserts.
 */
final class LibraryTable implements ComparisonTable {
    private final WordTable words;

    LibraryTable(WordKind kind, TableOptions options) {
        words = new WordTable(kind, options);
    }

    @Override
    public void insert(long word) {
        words.insert(word);
    }

    @Override
    public void insertFrom(int count, int grain, Gather.Body<LongConsumer> body) {
        words.insertFrom(count, grain, body);
    }

    @Override
    public long find(long word) {
        return words.payload(word);
    }

    @Override
    public void delete(long word) {
        words.delete(word);
    }

    @Override
    public long[] elements() {
        return words.elements();
    }
}
