import org.jspecify.annotations.NullMarked;

/** Deterministic phase-concurrent hash tables. */
@NullMarked
module dev.phasic.hashtable {
    requires static transitive org.jspecify;
    requires transitive it.unimi.dsi.fastutil.core;
    requires transitive dev.phasic.parallel;
    requires com.dynatrace.hash4j;

    exports dev.phasic.hashtable;
    exports dev.phasic.hashtable.baseline;
    exports dev.phasic.hashtable.internal to
            dev.phasic.algorithms,
            dev.phasic.strings;
    exports dev.phasic.hashtable.internal.engine to
            dev.phasic.algorithms;
    exports dev.phasic.hashtable.internal.numbering to
            dev.phasic.algorithms,
            dev.phasic.geometry;
    exports dev.phasic.hashtable.internal.words to
            dev.phasic.algorithms,
            dev.phasic.geometry,
            dev.phasic.strings;
}
