/**
 * Hash tables whose order depends on their contents alone, after Shun and Blelloch, <i>Phase-Concurrent Hash Tables for
 * Determinism</i> (SPAA 2014). Every table in this package keeps the contract below.
 *
 * <h2>Phases</h2>
 *
 * <p>Any number of threads may insert at once, or delete at once, or read at once. Operations of different phases must
 * not overlap: something must order them, such as the end of a parallel loop or a thread's join. {@link
 * dev.phasic.hashtable.PhasePolicy} says what happens otherwise. Within a phase, operations are lock-free, except
 * while a table is growing or releasing memory, a fixed table is nearly full, or hundreds of threads are using one
 * table at once. Bulk writes of millions of ints or longs run one at a time. An interrupt does not end a wait.
 *
 * <h2>Order</h2>
 *
 * <p><i>Table order</i> is a function of the keys and the seed. It does not depend on the threads, the order of
 * operations, the table's size, or keys that were inserted and later deleted. Adding one key may change the whole
 * order. The order is the same on every JVM, but a later release may change it.
 *
 * <h2>Cost</h2>
 *
 * <p>A single operation takes expected constant time, amortised over growth. Bulk operations run in parallel, are
 * several times faster for each key, and give the same table as single calls. A table can be made for, or grow to,
 * 2<sup>29</sup> keys.
 *
 * <p>{@code insertFrom} and {@code deleteFrom} run a body for each index, which gives any number of keys to a consumer.
 * The consumer may be used only during that call of the body, and only on its thread. Each thread buffers its keys
 * until it has a batch, so they are sure to be in the table, or gone from it, only when the whole call has returned.
 *
 * <h2>Failures</h2>
 *
 * <ul>
 *   <li>After a {@link dev.phasic.hashtable.TableFullException}, every key whose insert returned is there, with its
 *       value, and the table works as before.
 *   <li>A bulk call that fails, for whatever cause, has taken effect for some of its keys and values; which ones
 *   depends on the schedule. Its consumer may throw for a key that it was given earlier, and the call then fails even
 *   if the body catches that.
 *   <li>After a combiner throws, every key is there and the table works as before. The key being combined lacks the
 *       value that could not be combined. If inserts of that key were racing, that value may be an earlier one.
 *   <li>After a key strategy throws, no key is lost. The operation may or may not have taken effect. If it
 *       threw while other threads inserted keys with the very same hash, one of those may be there twice,
 *       and the table should be rebuilt from its elements.
 *   <li>After an {@link OutOfMemoryError}, the table works as before, and holds every key whose insert returned.
 * </ul>
 *
 * <p>A combiner, key strategy, body or function of an index must not use the table that calls it. Nor may it wait for
 * another table's phase, since that table's callers may be waiting for this one. A function is called once for each
 * index.
 *
 * <p>Bulk calls are safe in a static initialiser, where they stay on one thread.
 */
package dev.phasic.hashtable;
