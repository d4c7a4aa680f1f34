package org.laje.plate.discrete;

import java.util.List;
import org.laje.plate.PlateLoad;

/** A mesh whose stiffness may differ at each of its stations. {@code M} is the mesh with one set of stiffnesses. */
public interface Softenable<M extends Settling.Model> {
    List<Junction> junctions();

    Settling<M> settling();

    M withCreepRelief(Settling.Outcome<M> cracked);

    Deflection solve(M model, List<PlateLoad> loads);
}
