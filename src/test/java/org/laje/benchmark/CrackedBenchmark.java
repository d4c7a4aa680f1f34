package org.laje.benchmark;

import java.util.concurrent.TimeUnit;
import org.laje.calculation.Calculation;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.cracking.CrackedSlab;
import org.laje.nbr6118.service.DeflectionChecks;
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

/** From a slab whose bars are chosen to its long-term deflection, cracked point by point. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 3, time = 2)
public class CrackedBenchmark {

    @Param({"CRACKED_ROOM", "FLAT_16"})
    public Workload workload;

    private SlabDesign design;

    @Setup
    public void design() {
        design = new Calculation(workload.slab()).design();
    }

    @Benchmark
    public double deflection() {
        Actions actions = design.basis().actions();
        return DeflectionChecks.of(
                        new CrackedSlab(design.steel().placement(), actions),
                        design.steel().demands().ground(),
                        actions)
                .governing()
                .total();
    }
}
