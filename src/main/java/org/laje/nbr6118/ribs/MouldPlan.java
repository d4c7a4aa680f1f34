package org.laje.nbr6118.ribs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.spans.Framing;

/**
 * The moulds of a waffle, each as the void that it leaves at the soffit. Where not even half of one fits, the slab is solid.
 *
 * @param concreteAdded what that takes beyond the section's own concrete, in m³
 */
public record MouldPlan(List<Box> whole, List<Box> halves, double concreteAdded) {
    static MouldPlan of(Ground ground) {
        Framing framing = ground.framing();
        Profile profile = framing.layout().profile();
        Rib alongX = profile.rib(Axis.X);
        Rib alongY = profile.rib(Axis.Y);
        Region ribbed = framing.layout().outsideZones().region();
        Predicate<Box> fits = box -> ribbed.areaWithin(box.grown(Math.min(alongX.width(), alongY.width()) / 2 - 1e-3))
                        > box.grown(Math.min(alongX.width(), alongY.width()) / 2 - 1e-3).area() - 1e-5
                && framing.lines().stream().flatMap(line -> line.curve().chords().stream()).allMatch(line -> box.lengthWithin(line) == 0);
        Point half = new Point(alongY.spacing() - alongY.width(), alongX.spacing() - alongX.width()).times(0.5);
        List<Box> whole = new ArrayList<>();
        List<Box> halves = new ArrayList<>();
        for (double y : framing.ribs().cellsBetween(Axis.X)) {
            for (double x : framing.ribs().cellsBetween(Axis.Y)) {
                Point centre = new Point(x, y);
                Box cell = Box.between(centre.minus(half), centre.plus(half));
                if (fits.test(cell)) {
                    whole.add(cell);
                } else {
                    Stream.of(
                                    new Box(cell.x0(), cell.y0(), x - alongY.width() / 2, cell.y1()),
                                    new Box(x + alongY.width() / 2, cell.y0(), cell.x1(), cell.y1()),
                                    new Box(cell.x0(), cell.y0(), cell.x1(), y - alongX.width() / 2),
                                    new Box(cell.x0(), y + alongX.width() / 2, cell.x1(), cell.y1()))
                            .filter(fits)
                            .findFirst()
                            .ifPresent(halves::add);
                }
            }
        }
        double hollow = profile.thickness() - ground.sections().base().volume();
        double cells = whole.size() + halves.stream().mapToDouble(Box::area).sum() / (4 * half.x() * half.y());
        return new MouldPlan(whole, halves, hollow * (ribbed.area() - cells * alongX.spacing() * alongY.spacing()));
    }
}
