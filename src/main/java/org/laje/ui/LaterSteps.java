package org.laje.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;

/** The parts of the window that can wait for its first plot. They are done one a frame, so that it answers meanwhile. */
final class LaterSteps extends AnimationTimer {
    private final Deque<Runnable> steps;
    private final BooleanSupplier mustWait;
    private boolean plotIsPainted;

    LaterSteps(List<Runnable> steps, BooleanSupplier mustWait) {
        this.steps = new ArrayDeque<>(steps);
        this.mustWait = mustWait;
    }

    void add(Runnable step) {
        steps.add(step);
    }

    boolean areDone() {
        return steps.isEmpty();
    }

    @Override
    public void handle(long now) {
        if (areDone()) {
            stop();
        } else if (plotIsPainted) {
            steps.remove().run();
        } else {
            plotIsPainted = !mustWait.getAsBoolean();
        }
    }
}
