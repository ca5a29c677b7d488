package dev.phasic.hashtable.internal.phases;

/** A lane of a {@link PhaseGuard}. Its mark names the operation that its holder is running. */
@SuppressWarnings("UnusedVariable")
final class PhaseLane extends Lane {
    private long after1, after2, after3, after4, after5, after6, after7;
}
