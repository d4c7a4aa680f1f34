package org.laje.nbr6118.ribs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.RibRuns;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.RibLine;

/** Neighbouring spans of joists between the same two supports, or overhangs from the same one. */
record JoistBay(Framing framing, Axis axis, List<RibRuns.Span> spans) {
    /** Spans over these take one cross rib, and two. */
    private static final double ONE_CROSS_RIB = 4;

    private static final double TWO_CROSS_RIBS = 6;
    /** A line of props stands this far in from the tip of an overhang. */
    private static final double FROM_TIP = 0.1;

    static List<JoistBay> allOf(Framing framing, Axis axis) {
        RibRuns runs = framing.layout().runs(axis);
        double reach = 1.6 * framing.layout().profile().rib(axis).spacing();
        List<JoistBay> bays = new ArrayList<>();
        for (RibLine rib : framing.ribs().along(axis)) {
            runs.at(rib.level()).stream()
                    .flatMap(run -> run.spans().stream())
                    .filter(span -> rib.span().distanceTo((span.from() + span.to()) / 2) == 0)
                    .forEachOrdered(span -> {
                        JoistBay bay = bays.stream()
                                .filter(known -> known.goesOnTo(span, reach))
                                .findFirst()
                                .orElseGet(() -> new JoistBay(framing, axis, new ArrayList<>()));
                        if (bay.spans.isEmpty()) {
                            bays.add(bay);
                        }
                        bay.spans.add(span);
                    });
        }
        return bays;
    }

    Stream<Segment> crossRibs() {
        RibRuns.Span longest = longest();
        double length = longest.hasFreeEnd() ? 0 : longest.length() - Point.SAME;
        return across(longest.from(), longest.to(), length > TWO_CROSS_RIBS ? 3 : length > ONE_CROSS_RIB ? 2 : 1)
                .map(line -> new Segment(onToJoist(line.from(), -1), onToJoist(line.to(), 1)));
    }

    Stream<Segment> props(double spacing) {
        RibRuns.Span longest = longest();
        double from = longest.from() + (longest.start() == null ? FROM_TIP : 0);
        double to = longest.to() - (longest.end() == null ? FROM_TIP : 0);
        Stream<Segment> atTip =
                longest.hasFreeEnd() && to > from ? lineAt(longest.start() == null ? from : to) : Stream.empty();
        return Stream.concat(across(from, to, (int) Math.ceil((to - from) / spacing - 1e-4)), atTip);
    }

    /** A row beside each joist, and one more. */
    int fillers(double length) {
        return Stream.concat(spans.stream(), Stream.of(longest()))
                .mapToInt(span -> (int) Math.ceil(span.length() / length - 1e-4))
                .sum();
    }

    private boolean goesOnTo(RibRuns.Span next, double reach) {
        RibRuns.Span last = spans.get(spans.size() - 1);
        Segment between = new Segment(
                axis.point((last.from() + last.to()) / 2, last.level()),
                axis.point((next.from() + next.to()) / 2, next.level()));
        return Objects.equals(last.start(), next.start())
                && Objects.equals(last.end(), next.end())
                && next.level() > last.level()
                && next.level() - last.level() < reach
                && framing.lines().stream()
                        .allMatch(line -> between.crossings(line.curve()).isEmpty());
    }

    private RibRuns.Span longest() {
        return Collections.max(spans, Comparator.comparingDouble(RibRuns.Span::length));
    }

    /** The lines that divide a length into equal parts. */
    private Stream<Segment> across(double from, double to, int parts) {
        return IntStream.range(1, parts).boxed().flatMap(k -> lineAt(from + (to - from) * k / parts));
    }

    /** Under the joists that reach so far, and on to a side that is near. */
    private Stream<Segment> lineAt(double along) {
        DoubleSummaryStatistics levels = spans.stream()
                .filter(span -> span.distanceTo(along) == 0)
                .mapToDouble(RibRuns.Span::level)
                .summaryStatistics();
        return levels.getCount() == 0
                ? Stream.empty()
                : Stream.of(new Segment(
                        onward(axis.point(along, levels.getMin()), -1), onward(axis.point(along, levels.getMax()), 1)));
    }

    private Point onward(Point from, int sign) {
        double spacing = framing.layout().profile().rib(axis).spacing();
        Point way = axis.point(0, sign);
        Segment ray = new Segment(from, from.plus(way.times(1.2 * spacing)));
        double room = framing.lines().stream()
                .flatMap(line -> ray.crossings(line.curve()).stream())
                .mapToDouble(from::distanceTo)
                .reduce(framing.region().room(from, way, ray.length()), Math::min);
        return from.plus(way.times(room < ray.length() - Point.SAME ? room : spacing / 2));
    }

    /** A cross rib that would end in a filler runs on to the next bay's first joist, which holds it. */
    private Point onToJoist(Point end, int sign) {
        double spacing = framing.layout().profile().rib(axis).spacing();
        double along = end.on(axis);
        boolean held = framing.lines().stream().anyMatch(line -> line.curve().contains(end));
        return framing.ribs().along(axis).stream()
                .filter(rib -> !held && rib.span().distanceTo(along) == 0)
                .map(rib -> rib.at(along))
                .filter(joist -> joist.minus(end).dot(axis.point(0, sign)) >= 0 && joist.distanceTo(end) < spacing)
                .filter(joist -> framing.region().room(end, axis.point(0, sign), spacing) >= joist.distanceTo(end))
                .min(Comparator.comparingDouble(end::distanceTo))
                .orElse(end);
    }
}
