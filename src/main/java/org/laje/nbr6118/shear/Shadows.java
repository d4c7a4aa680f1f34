package org.laje.nbr6118.shear;

import java.util.List;
import java.util.Optional;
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
    private final double depth;

    Shadows(Site site, double depth) {
        this.site = site;
        this.voids = site.voids();
        this.loaded = site.loaded();
        this.depth = depth;
    }

    /** The share of contour C that borders no void. */
    double shareAtFace(ContourPath path) {
        return path.share(
                borders().toList(),
                at -> !voids.isInAnOpening(at)
                        && voids.notches().stream().noneMatch(notch -> notch.contains(at) && entersFreely(at, notch)));
    }

    /** The share of contour C′ that lies in no shadow and beyond no free border. */
    double effectiveShare(ContourPath path) {
        double reach = REACH_IN_DEPTHS * depth;
        if (borders().noneMatch(border -> gapTo(border) < reach)) {
            return 1;
        }
        List<Region> openings = voids.openings().stream()
                .filter(opening -> opening.borders().stream().anyMatch(border -> gapTo(border.line()) < reach))
                .toList();
        List<Region> notches = voids.notches().stream()
                .filter(notch ->
                        voids.cornersDeeperThan(2 * depth, notch).anyMatch(corner -> loaded.distanceTo(corner) < reach))
                .toList();
        return path.share(
                limits(),
                at -> openings.stream().allMatch(opening -> entry(at, opening).isEmpty())
                        && notches.stream().noneMatch(notch -> entersFreely(at, notch))
                        && !isBeyondFreeBorder(at));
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
        Box all = site.region().bounds().around(loaded.grown(2 * depth));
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
