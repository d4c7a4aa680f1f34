package org.laje.benchmark;

import java.util.concurrent.TimeUnit;
import org.laje.calculation.Calculation;
import org.laje.model.Slab;
import org.laje.nbr6118.SlabDesign;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a slab to its verdict and its bar schedule, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 2)
@Measurement(iterations = 3, time = 2)
public class DesignBenchmark {
    @Param({"CLAMPED", "BEDROOM", "L", "FLAT_16", "LATTICE", "WAFFLE"})
    public Workload workload;

    private Slab slab;

    @Setup
    public void build() {
        slab = workload.slab();
    }

    @Benchmark
    public double design() {
        SlabDesign design = new Calculation(slab).design();
        return design.checks().size() + design.schedule().mass();
    }
}
