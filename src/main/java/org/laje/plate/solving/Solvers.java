package org.laje.plate.solving;

import java.util.List;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolver;
import org.laje.plate.SoftenedPlate;
import org.laje.plate.Softening;
import org.laje.plate.discrete.Discretiser;
import org.laje.plate.grid.GridDiscretiser;
import org.laje.plate.strips.SoftenedStrips;
import org.laje.plate.strips.StripSolver;
import org.laje.plate.triangles.SoftenedTriangles;
import org.laje.plate.triangles.TriangleDiscretiser;

/** The one place where solvers are made. */
public final class Solvers {
    private Solvers() {}

    /** For any combination of these loads. */
    public static PlateSolver of(Plate plate, List<PlateLoad> possibleLoads) {
        Plate.Strips strips = plate.strips();
        if (strips != null) {
            return new StripSolver(plate, strips);
        }
        return on(
                GridDiscretiser.takes(plate, possibleLoads)
                        ? new GridDiscretiser(plate, possibleLoads)
                        : new TriangleDiscretiser(plate, possibleLoads));
    }

    /** A held plate, cracked by some cases of loads. The first of them is the one in which all act. */
    public static SoftenedPlate softened(Plate plate, Softening softening, List<List<PlateLoad>> cases) {
        Plate.Strips strips = plate.strips();
        return strips != null
                ? new SoftenedStrips(plate, strips, softening, cases)
                : new SoftenedMesh<>(new SoftenedTriangles(plate, softening, cases));
    }

    /** Whether {@link #of} picks the grid rather than triangles. */
    public static boolean usesGrid(Plate plate, List<PlateLoad> possibleLoads) {
        return GridDiscretiser.takes(plate, possibleLoads);
    }

    /** On given meshes, so that two discretisations can be compared. */
    public static PlateSolver on(Discretiser meshes) {
        return new Solver(meshes);
    }
}
