import org.jspecify.annotations.NullMarked;

/** Parallel algorithms on sequences, each equal to its sequential loop. */
@NullMarked
module dev.phasic.algorithms {
    requires transitive dev.phasic.hashtable;
    requires com.dynatrace.hash4j;
    requires transitive dev.phasic.parallel;

    exports dev.phasic.algorithms;
    exports dev.phasic.algorithms.internal to
            dev.phasic.graphs,
            dev.phasic.formats;
    exports dev.phasic.algorithms.internal.semisort to
            dev.phasic.graphs;
    exports dev.phasic.algorithms.internal.reservations to
            dev.phasic.graphs;
}
