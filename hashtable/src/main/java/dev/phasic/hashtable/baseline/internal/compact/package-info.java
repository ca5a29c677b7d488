/**
 * The sets of integers that van der Vegt and Laarman compare in "A Parallel Compact Hash Table": Cleary's compact
 * table, bidirectional linear probing, the lockless table and region-based locking.
 */
package dev.phasic.hashtable.baseline.internal.compact;
