package org.laje.nbr6118.punching;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.laje.geometry.Border;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;

/**
 * What the voids near a column or a load take from its contours. An opening within 8d takes the stretch of C′ between its tangents
 * from the centre (19.5.2.6), since no load reaches the column from behind it.
 *
 * <p>A notch does the same through its free sides, if it has a corner within 8d that cuts more than 2d into the slab. Far from such a
 * corner its side is an edge like any other, which is for {@link ContourEdges}.
 */
final class Shadows {
    private static final int REACH_IN_DEPTHS = 8;

    private final Site site;
    private final Voids voids;
    private final Box loaded;
    private final double distance;
    private final boolean clear;
    private final List<Region> openings;
    private final List<Region> notches;

    /** For the contour at a distance from the loaded area; 0 for its face. */
    Shadows(Site site, double depth, double distance) {
        this.site = site;
        this.voids = site.voids();
        this.loaded = site.loaded();
        this.distance = distance;
        double reach = distance == 0 ? 100 * Point.SAME : Math.max(REACH_IN_DEPTHS * depth, distance);
        this.clear = borders().noneMatch(border -> gapTo(border) < reach);
        this.openings = voids.openings().stream()
                .filter(opening -> opening.borders().stream().anyMatch(border -> gapTo(border.line()) < reach))
                .toList();
        this.notches = voids.notches().stream()
                .filter(notch ->
                        voids.cornersDeeperThan(2 * depth, notch).anyMatch(corner -> loaded.distanceTo(corner) < reach))
                .toList();
    }

    /** The share of a contour that counts, with each of its points weighted. */
    double share(ContourPath path, ToDoubleFunction<Point> weight) {
        if (clear) {
            return 1;
        }
        double left = 0;
        double whole = 0;
        for (Segment part : path.cutBy(distance == 0 ? borders().toList() : limits())) {
            double own = part.length() * weight.applyAsDouble(part.at(0.5));
            whole += own;
            left += counts(part.at(0.5)) ? own : 0;
        }
        return whole > 0 ? left / whole : 1;
    }

    /** At the face, whether a point borders no void; further out, whether it lies in no shadow and beyond no free border. */
    boolean counts(Point at) {
        if (distance == 0) {
            return !voids.isInAnOpening(at)
                    && voids.notches().stream().noneMatch(notch -> notch.contains(at) && entersFreely(at, notch));
        }
        return openings.stream().allMatch(opening -> entry(at, opening).isEmpty())
                && notches.stream().noneMatch(notch -> entersFreely(at, notch))
                && !isBeyondFreeBorder(at);
    }

    /** The only lines at which a contour can pass into a shadow: the borders, and the rays past their ends and those of the supports. */
    private List<Segment> limits() {
        Stream<Segment> rays = Stream.concat(borders(), site.supports().stream().map(Curve::chord))
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .filter(end -> !end.coincides(loaded.centre()))
                .distinct()
                .map(this::ray);
        return Stream.concat(borders(), rays).toList();
    }

    /** A supported side takes its load itself, and so hides nothing. */
    private boolean entersFreely(Point through, Region notch) {
        return entry(through, notch).filter(at -> !site.isSupported(at)).isPresent();
    }

    /** Where the ray from the centre through a point first enters a void. */
    private Optional<Point> entry(Point through, Region empty) {
        return empty.partsOf(ray(through)).stream()
                .filter(part -> part.length() > 10 * Point.SAME)
                .map(Segment::from)
                .findFirst();
    }

    /** A column's own section may stand out of the slab, so the line is drawn from its centre. */
    private boolean isBeyondFreeBorder(Point at) {
        Segment line = new Segment(loaded.centre(), at);
        double room = site.region().room(line.from(), line.direction(), line.length());
        return room < line.length() - Point.SAME && !site.isSupported(line.at(room / line.length()));
    }

    /** Long enough to leave both the slab and the contour. */
    private Segment ray(Point through) {
        Box all = site.region().bounds().around(loaded.grown(distance));
        Point centre = loaded.centre();
        return new Segment(
                centre, centre.plus(new Segment(centre, through).direction().times(all.width() + all.height())));
    }

    private double gapTo(Segment line) {
        return loaded.lengthWithin(line) > 0
                ? 0
                : DoubleStream.concat(
                                loaded.corners().stream().mapToDouble(line::distanceTo),
                                Stream.of(line.from(), line.to()).mapToDouble(loaded::distanceTo))
                        .min()
                        .orElseThrow();
    }

    private Stream<Segment> borders() {
        return site.region().borders().stream().map(Border::line);
    }
}
