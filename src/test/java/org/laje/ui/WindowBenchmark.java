package org.laje.ui;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.laje.text.Language;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The start of the window beside that of a bare one, and the heap over many edits. Each runs once in a fresh JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class WindowBenchmark {
    private MainWindow window;

    /** The heap in use after a collection, in kB, once the undo history is full and 1,000 edits later. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Heap {
        public long before;
        public long after;
    }

    @TearDown
    public void stop() {
        Platform.exit();
    }

    @Benchmark
    public void bare() {
        Platform.startup(() -> {});
        onFxThread(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new StackPane(new Button("OK")), 1366, 768));
            stage.show();
            return stage.getScene().snapshot(null);
        });
    }

    /** Up to the solved and drawn slab. */
    @Benchmark
    public void laje() {
        Platform.startup(() -> {});
        Stage stage = onFxThread(Stage::new);
        onFxThread(() -> {
            window = new MainWindow(
                    stage,
                    Optional.of(Language.PT),
                    new SystemDialogs(stage),
                    Path.of("target/benchmark-settings").toAbsolutePath());
            window.show();
            return stage;
        });
        while (onFxThread(() -> window.plan().frame().isEmpty())) {
            LockSupport.parkNanos(2_000_000);
        }
        onFxThread(() -> stage.getScene().snapshot(null));
    }

    @Benchmark
    @Fork(1)
    public void edits(Heap heap) {
        laje();
        heap.before = heapAfter(250);
        heap.after = heapAfter(1000);
        window.recovery.autosave.stop();
    }

    private long heapAfter(int edits) {
        for (int k = 0; k < edits; k++) {
            double thickness = 11 + 0.1 * (k % 50);
            onFxThread(() -> {
                window.session.edit("", draft -> draft.set("geometry.h_cm", thickness));
                return thickness;
            });
            while (!onFxThread(window.session.jobs::isIdle)) {
                LockSupport.parkNanos(1_000_000);
            }
        }
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024;
    }

    private static <T> T onFxThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
