import org.jspecify.annotations.NullMarked;

/** Readers and writers for files of graphs, meshes, texts and vectors. All readers share one layer for text input. */
@NullMarked
module dev.phasic.formats {
    requires static transitive org.jspecify;
    requires transitive dev.phasic.geometry;
    requires transitive dev.phasic.graphs;
    requires transitive dev.phasic.strings;
    requires transitive dev.phasic.vectors;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires com.github.luben.zstd_jni;
    requires dev.phasic.algorithms;
    requires dev.phasic.parallel;
    requires org.apache.commons.compress;
    requires org.apache.commons.io;
    requires org.tukaani.xz;

    exports dev.phasic.formats;
    exports dev.phasic.formats.graph to
            dev.phasic.cli;
    exports dev.phasic.formats.mesh to
            dev.phasic.cli;
    exports dev.phasic.formats.sequence to
            dev.phasic.cli;
    exports dev.phasic.formats.text to
            dev.phasic.cli;
    exports dev.phasic.formats.vector to
            dev.phasic.cli;
}
