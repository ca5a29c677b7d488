import org.jspecify.annotations.NullMarked;

/** Parallel suffix arrays and suffix trees over bytes. */
@NullMarked
module dev.phasic.strings {
    requires static transitive org.jspecify;
    requires dev.phasic.hashtable;
    requires dev.phasic.parallel;

    exports dev.phasic.strings;
    exports dev.phasic.strings.internal.search to
            dev.phasic.formats;
}
