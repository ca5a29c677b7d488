package dev.phasic.bench;

import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** The base of the benchmarks that run under the JVM's default garbage collector, as a first-time user's code would. */
@Fork(
        value = 1,
        jvmArgs = {"-Xms8g", "-Xmx8g"})
public abstract class MeasuredByDefault extends Measured {
    /**
     * Collects garbage before each iteration, so that its time does not include collecting the previous one's garbage.
     */
    @Setup(Level.Iteration)
    public void collect() {
        System.gc();
    }
}
