package org.laje.nbr6118.actions;

import java.util.List;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;
import org.laje.system.Lazy;

/** The design force through the contour at a relieved point. */
final class CornerForces {
    private final Lazy<PlateSolution> onRigidWalls;
    private final Lazy<PlateSolution> onRealWalls;

    /** {@code loads} are all the ultimate ones. */
    CornerForces(Relief relief, Analysis elastic, List<PlateLoad> loads) {
        this.onRigidWalls = new Lazy<>(() -> elastic.on(relief.walled()).solve(loads));
        this.onRealWalls = new Lazy<>(() -> elastic.on(relief.walledOnSprings()).solve(loads));
    }

    /**
     * A beam of the model is as hard under the slab as a rigid wall, and gathers the same false force at a corner. What real walls would
     * shed of it is taken off, in proportion if the beam draws less than they do.
     */
    double through(CornerContour contour, Envelope unsoftened, Sense sense) {
        double force = contour.force(unsoftened, sense);
        if (force == 0 || !contour.wedge().has(Wedge.Hold.BEAM)) {
            return force;
        }
        double rigid = sense.sign() * contour.force(onRigidWalls.get());
        double real = sense.sign() * contour.force(onRealWalls.get());
        return real > 0 && rigid > real ? force - (rigid - real) * Math.min(1, force / rigid) : force;
    }
}
