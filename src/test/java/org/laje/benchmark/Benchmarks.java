package org.laje.benchmark;

import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Runs JMH with the given arguments, and sets the file-to-JSON time beside that of the {@link Peer} in LAJE_PEER. */
public final class Benchmarks {
    private static final String COMPARED = "org.laje.benchmark.CommandBenchmark.solveToJson";

    private Benchmarks() {}

    public static void main(String[] arguments)
            throws CommandLineOptionException, IOException, InterruptedException, RunnerException {
        CommandLineOptions options = new CommandLineOptions(arguments);
        String command = System.getenv().getOrDefault("LAJE_PEER", "");
        boolean selected = options.getIncludes().isEmpty()
                || options.getIncludes().stream()
                        .anyMatch(regex ->
                                Pattern.compile(regex).matcher(COMPARED).find());
        // The peer goes first, so that a wrong command shows before minutes of benchmarks.
        OptionalDouble peer =
                selected && !command.isBlank() ? OptionalDouble.of(Peer.milliseconds(command)) : OptionalDouble.empty();
        Collection<RunResult> results = new Runner(options).run();
        OptionalDouble own = results.stream()
                .filter(result -> result.getParams().getBenchmark().equals(COMPARED))
                .mapToDouble(result -> result.getPrimaryResult().getScore()
                        * result.getParams().getTimeUnit().toNanos(1)
                        / 1e6)
                .findFirst();
        System.out.println();
        if (own.isEmpty()) {
            System.out.println("Ratio to the peer: not measured, since solveToJson did not run.");
        } else if (peer.isEmpty()) {
            System.out.println("Ratio to the peer: not measured. Set LAJE_PEER to a command that times it.");
        } else {
            System.out.printf(
                    Locale.ROOT,
                    "Ratio to the peer: %.1f (peer %.2f ms, Laje %.3f ms per slab, file to JSON)%n",
                    peer.getAsDouble() / own.getAsDouble(),
                    peer.getAsDouble(),
                    own.getAsDouble());
        }
    }
}
