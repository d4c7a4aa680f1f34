package org.laje.plate;

import java.util.List;

/** A plate whose stiffness has settled under the loads that crack it. Cracks do not close, so it answers any other loads linearly. */
public interface SoftenedPlate {
    /** False if the stiffness was still changing when the search gave up. Ribs settle level by level, so ask after reading the results. */
    boolean isSettled();

    /** How many times its stiffness was changed and solved for; 1 if nothing cracks. Of ribs, the most that any took. */
    int solves();

    PlateSolution immediate(List<PlateLoad> loads);

    /** With each point stiffened by its {@link Softening.Law#creepRelief}. Times the factor of free creep, that is the long-term shape. */
    PlateSolution withCreepRelief(List<PlateLoad> loads);

    /** The same plate, cracked by its loads times a factor. It is settled less finely. */
    SoftenedPlate under(double factor);
}
