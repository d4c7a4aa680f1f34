package org.laje.model.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.system.Rib;

/**
 * The moulds of a waffle, each as the void that it leaves at the soffit. Where not even half of one fits, the slab is solid.
 *
 * @param modules the same, out to the axes of the ribs round them, with neighbours in a row joined
 */
public record Moulds(List<Box> whole, List<Box> halves, List<Box> modules) {
    /** The solid rim that an opening or a skew free side keeps, for its closing bars. */
    public static final double RIM = 0.12;

    private static final double SLIVER = 1e-3;

    public static Moulds of(Layout layout) {
        Rib alongX = layout.profile().rib(Axis.X);
        Rib alongY = layout.profile().rib(Axis.Y);
        Point rib = new Point(alongY.width(), alongX.width()).times(0.5);
        Point half = new Point(alongY.spacing(), alongX.spacing()).times(0.5);
        Predicate<Box> fits = fitting(layout, rib);
        List<Double> xs = SetOut.of(layout, Axis.Y).cells();
        Moulds moulds = new Moulds(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (double y : SetOut.of(layout, Axis.X).cells()) {
            for (double x : xs) {
                Box cell = Box.between(new Point(x, y).minus(half), new Point(x, y).plus(half));
                Stream.of(
                                cell,
                                new Box(cell.x0(), cell.y0(), x, cell.y1()),
                                new Box(x, cell.y0(), cell.x1(), cell.y1()),
                                new Box(cell.x0(), cell.y0(), cell.x1(), y),
                                new Box(cell.x0(), y, cell.x1(), cell.y1()))
                        .filter(fits)
                        .findFirst()
                        .ifPresent(module -> moulds.add(module, module.equals(cell), rib));
            }
        }
        return moulds;
    }

    /** What is solid among the ribs, outside the zones. */
    public double solidArea(Layout layout) {
        return Math.max(
                0,
                layout.outsideZones().region().area()
                        - modules.stream().mapToDouble(Box::area).sum());
    }

    /** As much of that as the slab must carry. The margins along its walls rest on those, and bend it by next to nothing. */
    public Region solidInSpans(Layout layout) {
        List<Loop> rest = new ArrayList<>();
        modules.forEach(module -> rest.add(module.grown(Point.SAME).loop()));
        for (SupportLine line : layout.lines()) {
            if (line.support().isRigid() && line.curve().isAxisParallel()) {
                Axis along = line.line().axis();
                Point reach = along.point(
                        SLIVER,
                        layout.toFace(line) + layout.profile().rib(along).spacing() / 2);
                rest.add(Box.between(
                                line.curve().bounds().low().minus(reach),
                                line.curve().bounds().high().plus(reach))
                        .loop());
            }
        }
        Region solid = layout.outsideZones().region();
        for (Loop part : rest) {
            solid = solid.isEmpty() ? solid : solid.without(List.of(part));
        }
        return solid;
    }

    private void add(Box module, boolean isWhole, Point rib) {
        (isWhole ? whole : halves).add(voidOf(module, rib));
        Box last = modules.isEmpty() ? module : modules.get(modules.size() - 1);
        if (new Point(last.x1(), last.y0()).coincides(module.low()) && Math.abs(last.y1() - module.y1()) < Point.SAME) {
            modules.set(modules.size() - 1, last.around(module));
        } else {
            modules.add(module);
        }
    }

    private static Box voidOf(Box module, Point rib) {
        return Box.between(module.low().plus(rib), module.high().minus(rib));
    }

    private static Predicate<Box> fitting(Layout layout, Point rib) {
        Region ribbed = layout.outsideZones().region();
        Region outline = layout.region().filled();
        List<Segment> rims = layout.region().edges().stream()
                .filter(edge -> !edge.isAxisParallel() || outline.asEdge(edge).isEmpty())
                .filter(edge ->
                        layout.lines().stream().noneMatch(line -> line.curve().contains(edge.at(0.5))))
                .flatMap(edge -> edge.chords().stream())
                .toList();
        return module -> {
            Box inner = module.grown(-SLIVER);
            Box hollow = voidOf(module, rib);
            return ribbed.areaWithin(inner) > inner.area() - 10 * Point.SAME
                    && rims.stream().allMatch(edge -> hollow.grown(RIM - SLIVER).lengthWithin(edge) == 0)
                    && layout.lines().stream()
                            .allMatch(line -> line.curve().chords().stream()
                                    .allMatch(chord -> hollow.grown(layout.toFace(line) - SLIVER)
                                                    .lengthWithin(chord)
                                            == 0));
        };
    }
}
