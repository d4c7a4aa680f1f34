package org.laje.nbr6118.punching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.shear.TensionBars;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Reactions;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The contours round a column, a drop panel or a concentrated load, on one {@link Site}. */
final class AreaContours implements Contours {
    private final Framing framing;
    private final TensionBars bars;
    private final Loaded loaded;
    private final Site site;
    private final Loads loads;
    private final Map<Axis, Double> depths = new EnumMap<>(Axis.class);
    private final Expression d;
    private final Shadows atTwiceTheDepth;

    /** The loads that may act, each with a force that is not negative. */
    interface Loads {
        /** Among them is the greatest of each linear function whose coefficients are given. */
        List<Reactions.OnColumn> including(List<Reactions.OnColumn> forms);

        /** Whether they stretch the top face. */
        boolean pushUp();
    }

    /** {@code load} is turned to the site's axes. */
    private record Trial(Contour contour, Reactions.OnColumn load, double stress) {
        static Trial of(Contour contour, Reactions.OnColumn load, Expression depth) {
            return new Trial(
                    contour,
                    load,
                    new ActingStress(contour)
                            .work(new Worksheet(), load, Expression.number(load.force()), depth)
                            .get(1)
                            .value());
        }
    }

    AreaContours(Framing framing, TensionBars bars, Loaded loaded, Site site, Loads loads) {
        this.framing = framing;
        this.bars = bars;
        this.loaded = loaded;
        this.site = site;
        this.loads = loads;
        ContourPath rim = ContourPath.round(site.loaded(), 0.01, List.of())
                .turned(site.loaded().centre(), site.turn());
        for (Axis axis : Axis.values()) {
            ToDoubleFunction<Point> depth =
                    at -> bars.along(axis, at, loads.pushUp()).depth();
            double inside = depth.applyAsDouble(site.loaded().centre());
            depths.put(
                    axis,
                    loaded.kind() == Loaded.Kind.DROP_PANEL
                            ? rim.mean(framing.region()::contains, depth).orElse(inside)
                            : inside);
        }
        this.d = Expression.found("d", depth(), Unit.CM);
        this.atTwiceTheDepth = new Shadows(site, depth(), 2 * depth());
    }

    double depth() {
        return depths.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    ContourEdges edges(double distance) {
        return new ContourEdges(site, Math.max(distance, 2 * depth()), loaded.kind() != Loaded.Kind.LOAD);
    }

    @Override
    public Optional<Worked> work(Worksheet sheet, Ring ring, Expression distance, Expression depth) {
        List<Trial> trials = candidates(ring, distance).stream()
                .flatMap(contour -> underWorstLoad(contour, depth).stream())
                .toList();
        return worst(trials.stream()).map(worst -> {
            List<Expression> worked = new ActingStress(worst.contour)
                    .work(sheet, worst.load, stated(sheet, worst.load, worst.contour), depth);
            return new Worked(
                    worked.get(0),
                    worked.get(1),
                    turned(worst.load, site.turn()),
                    onSlab(worst.contour.path(distance.value() / 100)),
                    Stream.concat(Stream.of(worst), trials.stream().filter(other -> !other.equals(worst)))
                            .map(trial ->
                                    new Stressed(trial.contour.length(), trial.stress, onSlab(trial.contour.counted())))
                            .toList());
        });
    }

    /** Under none, if no load acts that way. */
    private Optional<Trial> underWorstLoad(Contour contour, Expression depth) {
        List<Reactions.OnColumn> forms = new ActingStress(contour)
                .forms().stream().map(form -> turned(form, site.turn())).toList();
        return worst(Stream.concat(
                        Stream.of(new Reactions.OnColumn(site.loaded().centre(), 0)), loads.including(forms).stream())
                .map(load -> Trial.of(contour, turned(load, -site.turn()), depth)));
    }

    /** The first of equals, so that round-off does not choose. */
    private static Optional<Trial> worst(Stream<Trial> trials) {
        return trials.reduce((one, other) -> other.stress > one.stress * (1 + 1e-7) ? other : one);
    }

    /**
     * The one that closes wherever it can, and each that is made shorter by running out to an edge. A column that is set back at all is
     * also checked as an inner one, which takes both its moments in full.
     */
    private List<Contour> candidates(Ring ring, Expression distance) {
        ContourEdges edges = edges(distance.value() / 100);
        if (edges.isTooNarrow()) {
            return List.of();
        }
        Shadows shadows = ring == Ring.CRITICAL ? atTwiceTheDepth : new Shadows(site, depth(), distance.value() / 100);
        List<Contour> all = (ring == Ring.FACE
                        ? List.of(edges.near(), List.<ContourEdges.Edge>of())
                        : edges.choices(depth()))
                .stream()
                        .distinct()
                        .map(open -> new Contour(loaded, site.loaded(), ring, distance, d, open, shadows))
                        .toList();
        List<Contour> kept = new ArrayList<>(all.stream()
                .filter(contour -> contour.equals(all.get(0))
                        || contour.length() < all.get(0).length() - Point.SAME)
                .toList());
        List<ContourEdges.Edge> flush = edges.near().stream()
                .filter(edge -> edge.gap() - loaded.overhang() < Contour.FLUSH)
                .toList();
        if (ring != Ring.OUTER && loaded.kind() == Loaded.Kind.COLUMN && !flush.equals(edges.near())) {
            kept.add(new Contour(loaded, site.loaded(), ring, distance, d, flush, new Shadows(site, depth(), 0)));
        }
        return kept;
    }

    /** Writes the force and the moments, unless they are those that the sheet last gave. */
    private Expression stated(Worksheet sheet, Reactions.OnColumn load, Contour contour) {
        Worksheet own = new Worksheet();
        Expression force = own.found(Text.of("step.punchingForce", load.at().rounded()), "F_Sd", load.force(), Unit.KN);
        own.addAll(new ActingStress(contour).moments(load));
        List<Step> before = sheet.steps();
        int last = IntStream.range(0, before.size())
                .filter(k -> before.get(k).symbol().equals(own.steps().get(0).symbol()))
                .max()
                .orElse(-1);
        boolean same = last >= 0
                && IntStream.range(0, own.steps().size())
                        .allMatch(k -> last + k < before.size()
                                && before.get(last + k)
                                        .expression()
                                        .equals(own.steps().get(k).expression()));
        if (!same) {
            sheet.addAll(own.steps());
        }
        return force;
    }

    @Override
    public ContourPath line(double distance) {
        return onSlab(new Contour(
                        loaded,
                        site.loaded(),
                        Ring.CRITICAL,
                        Expression.number(2).times(d),
                        d,
                        edges(0).near(),
                        atTwiceTheDepth)
                .path(distance));
    }

    /** At a distance from the face, open on the same sides as the shortest contour at a greater one. */
    private ContourPath line(double distance, double contour) {
        return onSlab(candidates(Ring.OUTER, Expression.found("r", contour, Unit.CM)).stream()
                .min(Comparator.comparingDouble(Contour::length))
                .orElseThrow()
                .path(distance));
    }

    @Override
    public boolean counts(Point at) {
        return atTwiceTheDepth.counts(site.onSite(at));
    }

    @Override
    public TensionBars.Layer bars(Axis axis, double margin) {
        List<Point> corners =
                site.loaded().grown(margin).corners().stream().map(site::onSlab).toList();
        return new TensionBars.Layer(
                bars.meanArea(axis, loads.pushUp(), corners, depth()), Objects.requireNonNull(depths.get(axis)));
    }

    /** A thicker part is no help. */
    @Override
    public double thinning(double distance) {
        Layout layout = framing.layout();
        if (layout.zones().isEmpty() || edges(distance).isTooNarrow()) {
            return 0;
        }
        double own = loaded.kind() == Loaded.Kind.DROP_PANEL
                ? line(0.01, distance)
                        .mean(framing.region()::contains, layout::thicknessAt)
                        .orElse(0)
                : layout.thicknessAt(site.loaded().centre());
        return line(distance, distance)
                .mean(framing.region()::contains, at -> Math.max(0, own - layout.thicknessAt(at)))
                .orElse(0);
    }

    @Override
    public boolean isOutsideAPanel() {
        return loaded.kind() == Loaded.Kind.DROP_PANEL;
    }

    @Override
    public Optional<Box> wishedOver(double margin) {
        Loop section =
                Loop.through(site.loaded().corners().stream().map(site::onSlab).toList());
        return Optional.of(framing.axes().bounds(Axis.X, section).grown(margin + 3 * depth()))
                .filter(places -> loads.pushUp() && loaded.kind() != Loaded.Kind.LOAD);
    }

    private ContourPath onSlab(ContourPath path) {
        return path.turned(site.loaded().centre(), site.turn());
    }

    private static Reactions.OnColumn turned(Reactions.OnColumn load, double angle) {
        return angle == 0
                ? load
                : new Reactions.OnColumn(load.at(), load.force(), load.moment().turned(new Point(0, 0), angle));
    }
}
