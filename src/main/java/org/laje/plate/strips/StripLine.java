package org.laje.plate.strips;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.model.structure.SupportLine;
import org.laje.plate.LineForces;
import org.laje.plate.PlateLoad;

/** What one-way ribs put on a line of support, with any load that stands right on a line that runs with them. */
record StripLine(SupportLine support, Lanes lanes) implements LineForces {
    private static final int STEPS = 12;

    /** Each side of every jump. */
    @Override
    public double[] stations() {
        Curve line = support.curve();
        Axis across = lanes.axis().other();
        Stream<Point> jumps = Stream.concat(
                lanes.loads().onSideSupports().stream().flatMap(load -> load.ends().stream()),
                lanes.all().stream().flatMap(lane -> {
                    Box bounds = line.bounds().grown(1);
                    return new Segment(
                                    across.point(lane.low, bounds.low().on(lanes.axis())),
                                    across.point(lane.low, bounds.high().on(lanes.axis())))
                            .crossings(line).stream();
                }));
        return line.cutAt(jumps).stream()
                .flatMapToDouble(part -> IntStream.rangeClosed(0, STEPS)
                        .mapToDouble(k ->
                                coordinateOf(part.at(Math.max(1e-4, Math.min(1 - 1e-4, (double) k / STEPS))))))
                .sorted()
                .toArray();
    }

    @Override
    public double load(double at) {
        Point point = point(at);
        Curve line = support.curve();
        Axis axis = lanes.axis();
        double level = point.on(axis.other());
        double squareness = Math.abs(line.tangent(line.shareOf(point)).on(axis.other()));
        double direct = lanes.loads().onSideSupports().stream()
                .mapToDouble(load ->
                        load instanceof PlateLoad.Line wall && wall.line().contains(point) ? wall.intensity() : 0)
                .sum();
        return direct
                + squareness
                        * reactions(lanes.at(level).get(0), level, along -> Math.abs(along - point.on(axis)) < 0.01);
    }

    @Override
    public double beamMoment(double at) {
        return 0;
    }

    @Override
    public double deflection(double at) {
        return 0;
    }

    /** The whole force. */
    double resultant(Region region) {
        double[] sum = {0};
        Box bounds = support.curve().bounds();
        Axis across = lanes.axis().other();
        for (Lanes.Lane lane : lanes.all()) {
            if (bounds.side(across) > Point.SAME) {
                lane.integrate((level, weight) -> sum[0] += weight * reactions(lane, level, along -> true));
            }
        }
        return sum[0]
                + lanes.loads().onSideSupports().stream()
                        .filter(load -> lanes.loads().sideSupportUnder(load).equals(support.curve()))
                        .mapToDouble(load -> load.resultant(region))
                        .sum();
    }

    private double reactions(Lanes.Lane lane, double level, DoublePredicate wanted) {
        double sum = 0;
        for (Beam beam : lane.beamsAt(level)) {
            List<RibRuns.Bearing> bearings = beam.shape().run().bearings();
            for (int k = 0; k < bearings.size(); k++) {
                SupportLine line = bearings.get(k).line();
                if (line.id().equals(support.id())
                        && line.curve().equals(support.curve())
                        && wanted.test(bearings.get(k).at())) {
                    sum += beam.reaction(k);
                }
            }
        }
        return sum;
    }
}
