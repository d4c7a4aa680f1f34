package org.laje.benchmark;

import java.util.concurrent.TimeUnit;
import org.laje.calculation.Calculation;
import org.laje.nbr6118.SlabDesign;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** As {@link DesignBenchmark}, for 60 columns, which are allowed six times the heap of 16. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1800m")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class LargeFloorBenchmark {
    @Benchmark
    public double design() {
        SlabDesign design = new Calculation(Workload.FLAT_60.slab()).design();
        return design.checks().size() + design.schedule().mass();
    }
}
