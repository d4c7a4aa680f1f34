package org.laje.plate;

import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.structure.SupportLine;

/** How cracks and creep change a plate's stiffness at each point. It is given along two directions at right angles: those of the bars. */
public interface Softening {
    /** From the plan's x to the first of them, anticlockwise. */
    double angle();

    Law at(Point point, PlateSection section);

    /** Of a beam, whose own direction counts as x. */
    Law onBeam(SupportLine beam, Point point);

    /** At one point. */
    interface Law {
        Law ELASTIC = new Law() {
            @Override
            public double share(Axis along, boolean top, double moment) {
                return 1;
            }

            @Override
            public double creepRelief(Axis along, boolean top, boolean cracked) {
                return 1;
            }
        };

        /** What is left of the stiffness, from 0 to 1, once a moment has stretched one face. It is 1 for one that presses the face. */
        double share(Axis along, boolean top, double moment);

        /** How much stiffer it stays in the long term, with one face stretched, than concrete that creeps freely: 1 or more. */
        double creepRelief(Axis along, boolean top, boolean cracked);
    }
}
