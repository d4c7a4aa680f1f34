package org.laje.drawing.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.laje.calculation.cracking.LoadCurve;
import org.laje.geometry.Point;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The load against the deflection, with the uncracked line, first cracking, the service load, creep and the limit. */
public final class LoadCurveChart {
    /** Its name on the command line. */
    public static final String ID = "load-deflection";

    private static final double TOP = LoadCurve.HIGHEST;

    private LoadCurveChart() {}

    public static Text title(LoadCurve curve) {
        return Text.of(
                curve.governing().upward() ? "curve.title.rise" : "curve.title",
                curve.governing().place().at().rounded());
    }

    public static Chart of(LoadCurve curve) {
        PointDeflection end = curve.governing();
        Point immediate = point(end.immediate(), curve.lasting());
        Point total = point(end.total(), curve.lasting());
        Point limit = point(curve.allowed(), 0.12);
        Chart.Series loading = series(
                Chart.Style.MARKED,
                curve.stages().stream()
                        .map(stage -> point(stage.deflection(), stage.factor()))
                        .toList());
        double right = 1.08
                * Stream.concat(loading.points().stream(), Stream.of(total, limit))
                        .mapToDouble(Point::x)
                        .reduce(0, Math::max);
        Chart.Series allowed =
                series(Chart.Style.DASHED, List.of(point(curve.allowed(), 0), point(curve.allowed(), TOP)));
        Chart.Series creep = series(Chart.Style.MARKED, List.of(immediate, total));
        Chart.Series uncracked = series(Chart.Style.GUIDE, List.of(point(0, 0), point(TOP * curve.uncracked(), TOP)));
        Chart.Series service = series(Chart.Style.GUIDE, List.of(point(0, 1), new Point(right, 1)));

        List<Chart.Mark> marks = new ArrayList<>();
        marks.add(new Chart.Mark(
                Text.of("curve.longTerm", Unit.MM.result(end.total())), creep, total, new Point(total.x(), 0), true));
        curve.inService()
                .ifPresent(stage -> marks.add(new Chart.Mark(
                        Text.of("curve.service", Unit.MM.result(stage.deflection())),
                        loading,
                        point(stage.deflection(), 1),
                        new Point(0, TOP),
                        true)));
        if (curve.firstCracking() < TOP) {
            Point first = point(curve.firstCracking() * curve.uncracked(), curve.firstCracking());
            marks.add(new Chart.Mark(
                    Text.of(curve.beamCracksFirst() ? "curve.firstCrack.beam" : "curve.firstCrack", (Text)
                            language -> language.fixed(first.y(), 2)),
                    loading,
                    first,
                    new Point(right / 2, 0),
                    true));
        }
        marks.add(new Chart.Mark(
                Text.of(
                        curve.allowed() == end.limit() ? "curve.limit" : "curve.limit.cambered",
                        Unit.MM.result(curve.allowed())),
                allowed,
                limit,
                new Point(right, limit.y()),
                false));
        Point high = point(0.95 * TOP * curve.uncracked(), 0.95 * TOP);
        marks.add(new Chart.Mark(Text.of("curve.uncracked"), uncracked, high, new Point(0, high.y()), false));
        return new Chart(
                Text.of(end.upward() ? "curve.rise" : "curve.deflection"),
                Text.of(
                        "curve.load",
                        Text.of(
                                curve.service() == Combination.CHARACTERISTIC
                                        ? "cracked.under.rare"
                                        : "cracked.under.quasi-permanent")),
                List.of(loading, allowed, creep, uncracked, service),
                false,
                marks);
    }

    private static Chart.Series series(Chart.Style style, List<Point> points) {
        return new Chart.Series(Text.literal(""), points, style);
    }

    private static Point point(double deflection, double factor) {
        return new Point(Unit.MM.fromBase(deflection), factor);
    }
}
