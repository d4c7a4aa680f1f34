package org.laje.ui.shape;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.structure.Layout;
import org.laje.model.structure.RibRuns;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.OneWayOptions;
import org.laje.model.system.Products;
import org.laje.nbr6118.GeneralChecks;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6120.StartingSlab;

/** The slab of each kind that the trade would try first on a plan. It is a start, and is checked like any other. */
record UsualFloor(FloorSystem system, double depth) {
    static final double FLANGE = 0.05;

    private static final double SPAN_OVER_DEPTH = 25;
    /** A cantilever sags about as much as a span this many times its length. */
    private static final double CANTILEVER = 2.5;

    private static final double LOWEST_FILLER = 0.08;
    private static final double MOULD_SPACING = 0.8;

    static UsualFloor of(FloorSystem.Type type, Slab solid) {
        return switch (type) {
            case SOLID ->
                new UsualFloor(
                        FloorSystem.solid(),
                        Math.max(StartingSlab.THICKNESS, GeneralChecks.firstGuess(new Calculation(solid).basis())));
            case LATTICE -> joists(solid);
            case RIBBED -> waffle(solid);
        };
    }

    /** The way in which they stand; if both or neither, the one with the shorter spans. */
    private static UsualFloor joists(Slab solid) {
        Layout plan = solid.layout();
        Layout chosen = Stream.of(Axis.values())
                .map(way -> plan.builtAs(joists(way, FLANGE), List.of()))
                .min(Comparator.comparing((Layout layout) -> !stands(layout))
                        .thenComparingDouble(UsualFloor::longestSpan))
                .orElseThrow();
        Products.Height height = firstReaching(
                Products.HEIGHTS.stream()
                        .filter(listed -> listed.filler() > LOWEST_FILLER - Point.SAME)
                        .toList(),
                Products.Height::total,
                longestSpan(chosen));
        return new UsualFloor(joists(chosen.system().onlyWay().orElseThrow(), height.topping()), height.total());
    }

    /** Simple supports are the trade's default. */
    private static FloorSystem joists(Axis way, double topping) {
        Products.Filler filler = Products.FILLERS.get(0);
        double base = FloorSystem.Joists.USUAL_BASE;
        return new FloorSystem.Joists(
                way,
                topping,
                filler.unitWeight(),
                LoopEdits.tidy(base + filler.width()),
                base,
                null,
                new OneWayOptions(false, OneWayOptions.USUAL.underWalls()));
    }

    private static UsualFloor waffle(Slab solid) {
        Framing framing = new Calculation(solid).basis().framing();
        double span = DoubleStream.concat(
                        framing.bays().all().stream().mapToDouble(bay -> bay.span()),
                        framing.cantilevers().stream().mapToDouble(arm -> CANTILEVER * arm.length()))
                .reduce(0, Math::max);
        Products.Mould mould = firstReaching(
                Products.MOULDS.stream()
                        .filter(listed -> Math.abs(listed.rib().spacing() - MOULD_SPACING) < Point.SAME)
                        .toList(),
                listed -> listed.height() + FLANGE,
                span);
        return new UsualFloor(
                new FloorSystem.Ribbed(
                        FLANGE,
                        0,
                        Map.of(Axis.X, mould.rib(), Axis.Y, mould.rib()),
                        FloorSystem.Torsion.RIBS,
                        OneWayOptions.USUAL),
                mould.height() + FLANGE);
    }

    private static <T> T firstReaching(List<T> ascending, ToDoubleFunction<T> depth, double span) {
        return ascending.stream()
                .filter(product -> depth.applyAsDouble(product) > span / SPAN_OVER_DEPTH - Point.SAME)
                .findFirst()
                .orElse(ascending.get(ascending.size() - 1));
    }

    private static boolean stands(Layout layout) {
        return runs(layout).allMatch(RibRuns.Run::stands);
    }

    private static double longestSpan(Layout layout) {
        return runs(layout)
                .flatMap(run -> run.spans().stream())
                .mapToDouble(span -> span.length() * (span.hasFreeEnd() ? CANTILEVER : 1))
                .reduce(0, Math::max);
    }

    /** In the middle of each band of like ribs and near its sides, where those under a skew edge are longest. */
    private static Stream<RibRuns.Run> runs(Layout layout) {
        RibRuns runs = layout.oneWayRuns().orElseThrow();
        double[] levels = runs.levels();
        return IntStream.range(1, levels.length)
                .boxed()
                .flatMap(k ->
                        Stream.of(0.05, 0.5, 0.95).map(share -> levels[k - 1] + share * (levels[k] - levels[k - 1])))
                .flatMap(level -> runs.at(level).stream());
    }
}
