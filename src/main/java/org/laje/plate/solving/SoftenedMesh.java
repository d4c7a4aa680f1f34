package org.laje.plate.solving;

import java.util.List;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.SoftenedPlate;
import org.laje.plate.discrete.Deflection;
import org.laje.plate.discrete.Settling;
import org.laje.plate.discrete.Softenable;
import org.laje.system.Lazy;

/** A plate that has settled on a mesh of triangles. */
final class SoftenedMesh<M extends Settling.Model> implements SoftenedPlate {
    private final Softenable<M> mesh;
    private final Settling.Outcome<M> outcome;
    private final Lazy<M> relieved;

    SoftenedMesh(Softenable<M> mesh) {
        this(mesh, mesh.settling().settle(1, null, Settling.FINE));
    }

    private SoftenedMesh(Softenable<M> mesh, Settling.Outcome<M> outcome) {
        this.mesh = mesh;
        this.outcome = outcome;
        this.relieved = new Lazy<>(() -> mesh.withCreepRelief(outcome));
    }

    @Override
    public boolean isSettled() {
        return outcome.settled();
    }

    @Override
    public int solves() {
        return outcome.solves();
    }

    @Override
    public PlateSolution immediate(List<PlateLoad> loads) {
        return solution(mesh.solve(outcome.model(), loads));
    }

    @Override
    public PlateSolution withCreepRelief(List<PlateLoad> loads) {
        return solution(mesh.solve(relieved.get(), loads));
    }

    @Override
    public SoftenedPlate under(double factor) {
        return new SoftenedMesh<>(mesh, mesh.settling().settle(factor, outcome, Settling.ROUGH));
    }

    /** There is no second mesh, so its error estimate means nothing. */
    private PlateSolution solution(Deflection deflection) {
        return new Solution(deflection, () -> deflection, mesh.junctions(), Contact.full(deflection.plate()));
    }
}
