/** The parts that the tables of more than one paper use: hashing, atomic cells, counting and listing of elements. */
package dev.phasic.hashtable.baseline.internal.shared;
