package dev.phasic.bench;

import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** How a benchmark is run as a first-time user would: under the JVM's default collector. */
@Fork(
        value = 1,
        jvmArgs = {"-Xms8g", "-Xmx8g"})
public abstract class MeasuredByDefault extends Measured {
    /** No shot pays for the garbage of the one before. */
    @Setup(Level.Iteration)
    public void collect() {
        System.gc();
    }
}
