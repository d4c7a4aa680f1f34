package org.laje.nbr6118.section;

import java.util.Map;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;

/** The part of the slab that bends with a beam (14.6.2.2). */
public final class BeamFlange {
    /** a over the span, as if the beam were continuous at both ends. */
    private static final double SAGGING = 0.6;

    private static final int SAMPLES = 8;

    private BeamFlange() {}

    /** The beam as one rib along x, whose spacing is the width of its flange. With no flange it is a rectangle. */
    public static Profile profileOf(Layout layout, SupportLine line, Support.BeamSection beam) {
        double thickness = layout.profile().flange();
        double width = beam.width() + (beam.flange() && beam.depth() > thickness ? wings(layout, line, beam) : 0);
        return new Profile(
                beam.depth(),
                width > beam.width() ? thickness : beam.depth(),
                Map.of(Axis.X, new Rib(width, beam.width(), beam.width())),
                0,
                false);
    }

    /** Both together, as a mean along it: each is 0.1 a, or half the clear way to the next support, or as far as the slab goes. */
    private static double wings(Layout layout, SupportLine line, Support.BeamSection beam) {
        Curve curve = line.curve();
        Stream<Point> held = Stream.concat(
                layout.columns().stream().map(Column::at),
                layout.lines().stream()
                        .filter(other -> other.support().isRigid())
                        .flatMap(other -> curve.crossings(other.curve()).stream()));
        double most = 0.1 * SAGGING * curve.length() / curve.cutAt(held).size();
        double sum = 0;
        for (int k = 0; k < 2 * SAMPLES; k++) {
            double share = (Math.floorDiv(k, 2) + 0.5) / SAMPLES;
            Point way = curve.tangent(share).left().times(k % 2 == 0 ? 1 : -1);
            Point face = curve.at(share).plus(way.times(beam.width() / 2));
            Segment across = new Segment(face, face.plus(way.times(2 * most)));
            sum += !layout.region().contains(face)
                    ? 0
                    : layout.lines().stream()
                            .flatMapToDouble(other -> across.crossings(other.curve()).stream()
                                    .mapToDouble(at -> Math.max(0, face.distanceTo(at) - halfWidth(other)) / 2))
                            .reduce(layout.region().room(face, way, most), Math::min);
        }
        return Math.floor(100 * sum / SAMPLES + 1e-6) / 100;
    }

    private static double halfWidth(SupportLine line) {
        return line.support() instanceof Support.BeamSection beam ? beam.width() / 2 : 0;
    }
}
