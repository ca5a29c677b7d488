package dev.phasic.hashtable.internal;

/** A map's keys, and the value of each at the same index. */
public record KeysAndValues<K, V>(K keys, V values) {}
