package dev.phasic.bench;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * A JMH profiler that observes only the timed work of a {@link Measured} benchmark. It disturbs that work, so ignore
 * the time that JMH reports for the same run.
 */
public abstract class Probe implements InternalProfiler {
    /** The name of every probe's result. */
    public static final String METRIC = "probe";

    private final String unit;
    private volatile double value;

    Probe(String unit) {
        this.unit = unit;
    }

    /** Runs the work, perhaps in the benchmark's pool, and returns the measured value. */
    abstract double watch(Runnable work, Executor pool);

    final void run(Runnable work, Executor pool) {
        value = watch(work, pool);
    }

    @Override
    public final void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        Measured.probe = this;
    }

    @Override
    public final Collection<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        Measured.probe = null;
        return List.of(new ScalarResult(METRIC, value, unit, AggregationPolicy.AVG));
    }
}
