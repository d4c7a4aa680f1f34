package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.List;
import org.laje.geometry.Segment;
import org.laje.nbr6118.bars.BarSet;

/** The bars of a slab as they are drawn, with none of the design's own arithmetic. */
record DrawnBars(List<Run> runs) {
    private static final double FYD = 500e3 / 1.15;
    private static final double BLOCK = 0.85 * 25e3 / 1.4;

    record Run(boolean top, Segment line, double area, double depth) {}

    static DrawnBars of(SlabDesign design) {
        List<Run> runs = new ArrayList<>();
        for (BarSet set : design.schedule().sets()) {
            boolean top = set.plan() == BarSet.Plan.TOP_X || set.plan() == BarSet.Plan.TOP_Y;
            if (set.purpose() != BarSet.Purpose.U_BAR) {
                set.bars()
                        .forEach(bar -> bar.run()
                                .chords()
                                .forEach(line -> runs.add(new Run(
                                        top, line, Math.PI * set.diameter() * set.diameter() / 4, set.depth()))));
            }
        }
        return new DrawnBars(runs);
    }

    /** What the bars of one face that cross a cut resist about it, in kN·m, with a rectangular block of C25 along all of it. */
    double moment(Segment cut, boolean top) {
        double force = 0;
        double aboutFace = 0;
        for (Run run : runs) {
            if (run.top == top && !run.line.crossings(cut).isEmpty()) {
                double own = FYD * run.area * Math.abs(run.line.direction().cross(cut.direction()));
                force += own;
                aboutFace += own * run.depth;
            }
        }
        return aboutFace - force * force / (2 * BLOCK * cut.length());
    }
}
