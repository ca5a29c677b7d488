package dev.phasic.hashtable.internal.records;

/** What a table of long keys passes where others pass a key's object. Such a key is its own hash. */
enum NoKeyObject {
    INSTANCE
}
