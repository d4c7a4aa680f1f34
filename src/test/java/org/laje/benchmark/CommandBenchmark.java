package org.laje.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.laje.cli.CommandLineInterface;
import org.laje.file.SlabFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole commands, from files on the disk to their output. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
public class CommandBenchmark {
    private static final int BATCH = 100;
    private static final String BEDROOM = "assets/examples/bedroom.laje";

    private Path folder;
    private String clamped;
    private String noSearch;
    private String pdf;

    @Setup
    public void writeFiles() throws IOException {
        folder = Files.createTempDirectory("laje");
        clamped = folder.resolve("clamped.laje").toString();
        noSearch = folder.resolve("no-search.laje").toString();
        pdf = folder.resolve("sheet.pdf").toString();
        SlabFile.write(Workload.CLAMPED.slab(), Path.of(clamped));
        Files.writeString(
                Path.of(noSearch),
                Files.readString(Path.of(BEDROOM))
                        .replaceFirst(
                                "\\{",
                                "{\"sheet\": {\"sections\": [\"summary\", \"data\", \"loads\", \"results\", \"hand\", \"design\", \"bars\"]},"));
    }

    @TearDown
    public void removeFiles() throws IOException {
        for (String file : List.of(clamped, noSearch, pdf, folder.toString())) {
            Files.deleteIfExists(Path.of(file));
        }
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    @Warmup(iterations = 15, time = 1)
    @Measurement(iterations = 5, time = 1)
    public void solveToJson() {
        run(BATCH, clamped, "solve", "--json");
    }

    @Benchmark
    public void table() {
        run(0, "", "table", "--style", "bares", "--edges", "CCSS", "--csv");
    }

    @Benchmark
    public void thinnest() {
        run(1, BEDROOM, "design", "--thinnest", "--json");
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public void coldMechanism() {
        run(1, BEDROOM, "collapse", "--json");
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public void coldSheet() {
        run(1, noSearch, "report", "-o", pdf);
    }

    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public void coldThirtySheets() {
        run(30, noSearch, "report", "-o", pdf);
    }

    private static void run(int copies, String file, String... command) {
        String[] arguments = Stream.concat(Stream.of(command), Collections.nCopies(copies, file).stream())
                .toArray(String[]::new);
        if (CommandLineInterface.run(arguments, OutputStream.nullOutputStream(), System.err, (path, language) -> false)
                != 0) {
            throw new IllegalStateException("Failed: " + String.join(" ", command));
        }
    }
}
