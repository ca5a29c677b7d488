import org.jspecify.annotations.NullMarked;

/** Programs that use Phasic. */
@NullMarked
module dev.phasic.examples {
    requires dev.phasic.algorithms;
    requires dev.phasic.graphs;
    requires dev.phasic.parallel;

    // KeyStrategy.of reads the components of a record by reflection.
    opens dev.phasic.examples to
            dev.phasic.hashtable;
}
