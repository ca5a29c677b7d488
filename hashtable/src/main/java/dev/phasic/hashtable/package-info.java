/**
 * Hash tables whose order depends on their contents alone, after Shun and Blelloch, <i>Phase-Concurrent Hash Tables for
 * Determinism</i> (SPAA 2014). Every table in this package keeps the contract below.
 *
 * <h2>Phases</h2>
 *
 * <p>Any number of threads may insert at once, or delete at once, or read at once. Operations of different phases must
 * not overlap: something must order them, such as the end of a parallel loop or a thread's join. {@link
 * dev.phasic.hashtable.PhasePolicy} says what happens otherwise. Within a phase, operations are lock-free, except
 * while a growing table changes size or a fixed one is nearly full. A large set of ints or longs may batch a long run
 * of single inserts: a fixed one with trusted phases, or one that they have made grow. The next phase starts by placing
 * the last few. Its bulk calls wait for that, as do the single calls of a growing set.
 *
 * <h2>Order</h2>
 *
 * <p><i>Table order</i> is a function of the keys and the seed, and for a fixed table of its stated size. It does not
 * depend on the threads, the order of operations, a growing table's initial size, or keys that came and went. It is the
 * same on every JVM, but a later release may change it.
 *
 * <h2>Cost</h2>
 *
 * <p>A single operation takes expected constant time, amortised over growth. Bulk operations run in parallel, are
 * several times faster for each key, and leave what single calls leave. A table holds at most 2<sup>29</sup> keys.
 *
 * <h2>Failures</h2>
 *
 * <ul>
 *   <li>After a {@link dev.phasic.hashtable.TableFullException}, every key whose insert returned is there, with its
 *       value, and the table works as before. A bulk call that fails has inserted some of its keys; which ones depends
 *       on the schedule.
 *   <li>After a combiner throws, every key is there and the table works as before. The key being combined lacks the
 *       value that could not be combined. If inserts of that key were racing, that value may be an earlier one.
 *   <li>After a key strategy throws, no key is lost. If {@code hash} threw, that key's operation did nothing. If {@code
 *       compare} threw while other threads inserted keys with the very same 64-bit hash, lookups of those keys may
 *       fail, and the table should be rebuilt from its elements.
 *   <li>After a delete runs out of memory or stack, the deletes that raced with it may take effect in a later phase.
 * </ul>
 *
 * <p>A combiner or key strategy must not use the table that calls it.
 */
package dev.phasic.hashtable;
