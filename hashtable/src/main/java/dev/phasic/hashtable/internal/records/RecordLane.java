package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.internal.phases.Lane;

/** A lane that owns the unused records from {@code next} up to {@code end}, which its holder may fill. */
@SuppressWarnings("UnusedVariable")
final class RecordLane extends Lane {
    long next;
    long end;

    private long after1, after2, after3, after4, after5, after6, after7;
}
