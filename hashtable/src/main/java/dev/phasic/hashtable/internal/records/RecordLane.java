package dev.phasic.hashtable.internal.records;

import dev.phasic.hashtable.internal.phases.Lane;

/** A lane with a run of unused records, which its holder may fill. */
@SuppressWarnings("UnusedVariable")
final class RecordLane extends Lane {
    long next;
    long end;

    private long after1, after2, after3, after4, after5, after6, after7;
}
