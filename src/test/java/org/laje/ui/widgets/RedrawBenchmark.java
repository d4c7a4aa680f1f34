package org.laje.ui.widgets;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.WritableImage;
import org.laje.benchmark.Workload;
import org.laje.calculation.Calculation;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.field.Plot;
import org.laje.drawing.plan.Viewport;
import org.laje.file.Draft;
import org.laje.plate.Field;
import org.laje.text.Language;
import org.laje.text.Unit;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** From an edit of the draft to the plot of mx, at the size that it has in a 1366 x 768 window. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
public class RedrawBenchmark {
    @Param({"CLAMPED", "WALLS_3", "LATTICE", "WAFFLE"})
    public Workload workload;

    private Draft draft;
    private Medium medium;
    private Canvas canvas;
    private WritableImage pixels;
    private double thickness;
    private int edits;

    @Setup
    public void start() {
        Platform.startup(() -> {});
        draft = new Draft(workload.slab());
        thickness = Unit.CM.fromBase(workload.slab().geometry().thickness()) - 2;
        medium = onFxThread(() -> Look.LIGHT.medium(Language.PT));
        canvas = onFxThread(Canvas::new);
    }

    @TearDown
    public void stop() {
        Platform.exit();
    }

    /** Up to the finished vector drawing. */
    @Benchmark
    public Drawing drawn() {
        draft.set("geometry.h_cm", thickness + edits++ % 5);
        Calculation calculation = new Calculation(draft.slab());
        return new Plot.OfField(Field.MX)
                .draw(
                        calculation,
                        calculation::elastic,
                        medium,
                        new Viewport(760, 600, false, UnaryOperator.identity()))
                .drawing();
    }

    /** Up to its pixels, by JavaFX's software renderer. */
    @Benchmark
    public WritableImage painted() {
        Drawing drawing = drawn();
        pixels = onFxThread(() -> {
            CanvasPainter.show(drawing, canvas);
            return canvas.snapshot(null, pixels);
        });
        return pixels;
    }

    private static <T> T onFxThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
