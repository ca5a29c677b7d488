/**
 * The hash tables that the deterministic one is compared with, all with its hash function. {@link
 * dev.phasic.hashtable.baseline.Baseline} lists and makes them.
 *
 * <pre>{@code
 * ComparisonTable table = Baseline.named("cuckoo").create(WordKind.KEYS, 1 << 20);
 * Parallel.forEach(0, keys.length, i -> table.insert(keys[i]));
 * long[] distinct = table.elements();
 * }</pre>
 */
package dev.phasic.hashtable.baseline;
