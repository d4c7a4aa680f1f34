package org.laje.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Region;
import org.laje.model.Slab;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.Supports;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The solid zones that a ribbed slab could be given where it hogs: along its continuous supports, and round its columns and corners. */
final class SolidBands {
    private static final double STEP_CM = 20;
    private static final double NARROWEST_CM = 20;
    /** The likeliest reach and the greatest, as shares of the span. */
    private static final double LIKELIEST = 0.1;

    private static final double WIDEST = 0.3;

    private final Calculation calculation;
    private final Framing framing;
    private final List<Box> seeds = new ArrayList<>();

    SolidBands(Calculation calculation, boolean alongSupports) {
        this.calculation = calculation;
        this.framing = calculation.basis().framing();
        Set<Axis> ways = calculation.layout().profile().ribs().keySet();
        Actions actions = calculation.basis().actions();
        framing.bareColumns()
                .forEach(column ->
                        seeds.add(column.section().map(Figure::bounds).orElse(Box.between(column.at(), column.at()))));
        actions.relief().shortWalls().forEach(wall -> seeds.add(wall.curve().bounds()));
        if (alongSupports) {
            actions.relievedPoints().forEach(point -> seeds.add(Box.between(point.at(), point.at())));
            framing.lines().stream()
                    .filter(line -> Supports.isContinuous(framing.plate(), line)
                            && line.curve().isAxisParallel()
                            && ways.contains(line.line().axis().other()))
                    .forEach(line -> seeds.add(line.curve().bounds()));
        }
    }

    /** Nothing if the slab hogs nowhere. */
    List<Remedy> remedy() {
        double span = Unit.CM.fromBase(seeds.stream()
                .mapToDouble(seed -> framing.spanForBars(seed.centre()))
                .reduce(0, Math::max));
        return seeds.isEmpty()
                ? List.of()
                : List.of(Remedy.inSteps(NARROWEST_CM, STEP_CM, WIDEST * span, LIKELIEST * span, this::reaching));
    }

    /** As rectangles that overlap neither each other nor the zones that there are. */
    private Change reaching(double centimetres) {
        Slab slab = calculation.slab();
        List<Loop> taken = new ArrayList<>(slab.geometry().zones().stream()
                .map(zone -> zone.figure().loop())
                .toList());
        List<Change.Edit> edits = new ArrayList<>();
        int index = taken.size();
        for (Box seed : seeds) {
            Box band = seed.grown(Unit.CM.toBase(centimetres)).rounded();
            for (Region tile : band.region().without(taken).tiles()) {
                if (tile.isBox() && framing.region().areaWithin(tile.bounds()) > 0.01) {
                    String field = DraftPaths.item(DraftPaths.ZONES, index++);
                    for (Axis axis : Axis.values()) {
                        edits.add(new Change.Edit(
                                DraftPaths.coordinate(field + ".from_m", axis),
                                tile.bounds().rounded().low().on(axis)));
                        edits.add(new Change.Edit(
                                DraftPaths.coordinate(field + ".to_m", axis),
                                tile.bounds().rounded().high().on(axis)));
                    }
                    edits.add(new Change.Edit(
                            field + ".h_cm", Unit.CM.fromBase(slab.geometry().thickness())));
                }
            }
            taken.add(band.loop());
        }
        return new Change(
                Text.of(framing.lines().isEmpty() ? "change.solidHeads" : "change.solidBands", centimetres), edits);
    }
}
