/**
 * Finds the equal keys of one sequence of longs by a semisort. The keys are partitioned by hash into buckets that are
 * small enough for a table in cache. Equal keys land in the same bucket, in input order.
 *
 * <p>A {@link dev.phasic.hashtable.LongNumbering} gives the same answers, and is used everywhere else. But it keeps all
 * its keys in one table for later calls, so with millions of keys it misses the cache on each one. Two speed targets
 * need this package instead: {@code Distinct.of} on numbers must be 3.5 times as fast as a sequential fastutil set, and
 * {@code Contraction.of} twice as fast as the sequential loop. With a {@code LongNumbering}, each is only about as fast
 * as its sequential rival.
 */
package dev.phasic.algorithms.internal.semisort;
