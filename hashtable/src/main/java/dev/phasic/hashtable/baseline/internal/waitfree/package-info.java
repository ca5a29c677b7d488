/** The wait-free map of the draft paper "A Concurrent Chaining Hash Table", with its append-only buckets. */
package dev.phasic.hashtable.baseline.internal.waitfree;
