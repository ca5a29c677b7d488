/**
 * The tables that Shun and Blelloch compare in "Phase-Concurrent Hash Tables for Determinism" (SPAA 2014): linear
 * probing with and without priorities, in parallel and sequential forms, and cuckoo, chained and hopscotch hashing.
 */
package dev.phasic.hashtable.baseline.internal.phaseconcurrent;
