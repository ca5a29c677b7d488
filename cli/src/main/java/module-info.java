import org.jspecify.annotations.NullMarked;

/** The {@code phasic} command. */
@NullMarked
module dev.phasic.cli {
    requires dev.phasic.algorithms;
    requires dev.phasic.formats;
    requires dev.phasic.parallel;
    requires dev.phasic.strings;
    requires dev.phasic.vectors;
    requires info.picocli;
    requires me.tongfei.progressbar;
}
