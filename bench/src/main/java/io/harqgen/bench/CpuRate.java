package io.harqgen.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Adds a {@link BitRate} over the process's CPU time, which a machine's other load moves far less than the clock's. */
public final class CpuRate implements InternalProfiler {
    private long startMicros;

    @Override
    public String getDescription() {
        return "Operations for each microsecond of CPU time";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        startMicros = cpuMicros();
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        double rate = (double) result.getMetadata().getAllOps() / (cpuMicros() - startMicros);
        return List.of(new ScalarResult("cpu", rate, "ops/us", AggregationPolicy.AVG));
    }

    private static long cpuMicros() {
        return TimeUnit.MICROSECONDS.convert(
                ProcessHandle.current().info().totalCpuDuration().orElseThrow());
    }
}
