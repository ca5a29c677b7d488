/**
 * Finds the equal keys of one sequence of longs by a semisort. The keys are partitioned by hash, so that equal ones
 * meet in input order in a bucket whose table fits the cache.
 *
 * <p>A {@link dev.phasic.hashtable.LongNumbering} gives the same answers, and serves everywhere else. It keeps its keys
 * for later calls, and so misses the cache for each of millions. Two speed targets need this package instead: {@code
 * Distinct.of} on numbers at 3.5 times a sequential fastutil set, and {@code Contraction.of} at twice the sequential
 * loop. On the numbering, either is about level with its peer.
 */
package dev.phasic.algorithms.internal.semisort;
