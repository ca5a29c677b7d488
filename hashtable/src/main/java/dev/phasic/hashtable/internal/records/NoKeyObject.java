package dev.phasic.hashtable.internal.records;

/** The placeholder that a table of long keys passes in place of a key object. A long key is passed as the hash. */
enum NoKeyObject {
    INSTANCE
}
