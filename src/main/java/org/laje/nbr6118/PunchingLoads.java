package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.model.Box;
import org.laje.model.Load;
import org.laje.model.Point;
import org.laje.model.Size;
import org.laje.text.Text;

/** The concentrated loads that may punch: each alone, and each with its nearest neighbours on one footprint round them all. */
final class PunchingLoads {
    private PunchingLoads() {}

    /** A design force, downward positive, on a footprint if it has one. */
    record Punch(Text title, Point at, @Nullable Size size, double force) {
        private Box footprint() {
            return size == null ? Box.between(at, at) : size.around(at);
        }

        private double gapTo(Punch other) {
            Box a = footprint();
            Box b = other.footprint();
            return Math.hypot(
                    Math.max(0, Math.max(a.x0() - b.x1(), b.x0() - a.x1())),
                    Math.max(0, Math.max(a.y0() - b.y1(), b.y0() - a.y1())));
        }

        private Punch with(Punch other, Text together) {
            Box both = footprint().around(other.footprint());
            return new Punch(together, both.centre(), new Size(both.width(), both.height()), force + other.force);
        }
    }

    static List<Punch> of(DesignBasis basis) {
        List<Punch> fixed = new ArrayList<>();
        List<Punch> roving = new ArrayList<>();
        Envelope envelope = basis.envelope(Combination.ULTIMATE);
        for (Load load : basis.slab.loads()) {
            double factor = Combination.ULTIMATE.factor(load.action(), load.occupancy(), basis.slab.factors());
            if (load.kind() instanceof Load.Concentrated force
                    && force.force() != 0
                    && basis.plate.lines().stream()
                            .noneMatch(line -> line.line().contains(force.at()))) {
                fixed.add(new Punch(
                        load.title(),
                        force.at(),
                        force.footprint(),
                        factor * envelope.factorAt(force.at()) * force.force()));
            } else if (load.kind() instanceof Load.Roving wheel) {
                basis.plate
                        .region()
                        .placesFor(wheel.footprint())
                        .forEach(at -> roving.add(new Punch(
                                load.title(), at, wheel.footprint(), factor * envelope.factorAt(at) * wheel.force())));
            }
        }
        List<Punch> all = new ArrayList<>(fixed);
        all.addAll(roving);
        fixed.stream()
                .filter(punch -> punch.size != null)
                .forEach(punch -> all.addAll(groups(punch, fixed, basis.thickness)));
        return all;
    }

    /** Contours at 2d overlap when the footprints are within 4d, which is less than 4h. */
    private static List<Punch> groups(Punch first, List<Punch> all, double thickness) {
        List<Punch> neighbours = new ArrayList<>(all);
        neighbours.remove(first);
        neighbours.removeIf(other -> other.force * first.force < 0 || first.gapTo(other) > 4 * thickness);
        neighbours.sort(Comparator.comparingDouble(first::gapTo));
        List<Punch> groups = new ArrayList<>();
        Punch group = first;
        for (Punch neighbour : neighbours) {
            group = group.with(neighbour, Text.of("punching.group", first.title));
            groups.add(group);
        }
        return groups;
    }
}
