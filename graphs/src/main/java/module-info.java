import org.jspecify.annotations.NullMarked;

/** Parallel graph algorithms, each equal to its sequential loop. */
@NullMarked
module dev.phasic.graphs {
    requires static transitive org.jspecify;
    requires transitive dev.phasic.hashtable;
    requires dev.phasic.algorithms;
    requires dev.phasic.parallel;

    exports dev.phasic.graphs;
}
