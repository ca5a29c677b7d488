import org.jspecify.annotations.NullMarked;

/** Tools that show a parallel computation to be deterministic. */
@NullMarked
module dev.phasic.testkit {
    requires static transitive org.jspecify;
    requires static net.jqwik.api;
    requires static org.junit.jupiter.api;
    requires dev.phasic.parallel;
    requires java.management;

    exports dev.phasic.testkit;
    exports dev.phasic.testkit.jqwik;
    exports dev.phasic.testkit.junit;

    opens dev.phasic.testkit.junit to
            org.junit.platform.commons;
}
