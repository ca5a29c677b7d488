import org.jspecify.annotations.NullMarked;

/** Nearest neighbours, exact and approximate, that are the same on every build. */
@NullMarked
module dev.phasic.vectors {
    requires static transitive org.jspecify;
    requires dev.phasic.hashtable;
    requires dev.phasic.parallel;

    exports dev.phasic.vectors;
}
