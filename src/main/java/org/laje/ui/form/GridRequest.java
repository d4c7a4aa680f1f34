package org.laje.ui.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laje.file.Draft;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.structure.Column;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Support;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftShape;
import org.laje.ui.shape.GridAxes;
import org.laje.ui.shape.LoopEdits;

/**
 * A grid of columns as it was typed.
 *
 * @param equalBays whether the bays are given by their number, and not by their lengths
 * @param setBack from the edges to the outer axes; null for columns that are flush with the edges
 * @param fitSlab whether lx and ly are to follow the lengths
 */
record GridRequest(
        String baysX,
        String baysY,
        boolean equalBays,
        @Nullable String setBack,
        boolean fitSlab,
        boolean freeEdges,
        Column model) {
    /** The draft with the grid in place of its columns, and how many points fell off the slab. */
    record Proposal(Draft draft, Layout layout, int leftOut) {}

    /** Changes nothing. Throws {@link InvalidInput}, whose reason names the field. */
    Proposal on(Session session) {
        Geometry sound = session.survey()
                .rest()
                .orElseThrow(() -> new InvalidInput("", "editor.mendFirst"))
                .geometry();
        Draft trial = session.draft().copy();
        Box bounds = session.outline().bounds();
        GridAxes grid = new GridAxes(axes(trial, bounds, Axis.X), axes(trial, bounds, Axis.Y), model);
        for (int side = 0; freeEdges && side < sound.outline().sides().size(); side++) {
            DraftShape.ofSlab(trial).support(side, Support.Plain.FREE);
        }
        Outline outline = trial.outline();
        List<Column> columns = grid.on(outline.loop()
                .region()
                .without(sound.openings().stream()
                        .map(opening -> opening.figure().loop())
                        .toList()));
        if (columns.isEmpty()) {
            throw new InvalidInput("", "grid.error.none");
        }
        trial.remove(DraftPaths.COLUMNS);
        columns.forEach(column -> trial.insert(DraftPaths.COLUMNS, trial.size(DraftPaths.COLUMNS), column));
        try {
            trial.slab();
        } catch (InvalidInput fault) {
            // What was wrong elsewhere is no reason to refuse the grid.
            if (DraftPaths.isWithin(fault.field(), DraftPaths.COLUMNS)) {
                throw fault.field().equals(DraftPaths.COLUMNS)
                        ? named("pane.columns", fault)
                        : new InvalidInput("", "grid.error.tight");
            }
        }
        return new Proposal(
                trial,
                new Layout(outline, sound.thickness(), sound.openings(), sound.zones(), columns, sound.supports()),
                grid.crossings() - columns.size());
    }

    /** Also gives the trial its length along them, if the slab is to fit. */
    private List<Double> axes(Draft trial, Box bounds, Axis axis) {
        double margin = margin(axis);
        double first = bounds.low().on(axis) + margin;
        String typed = axis == Axis.X ? baysX : baysY;
        try {
            if (equalBays) {
                return GridAxes.equalBays(typed, first, bounds.high().on(axis) - margin);
            }
            List<Double> axes = GridAxes.spacings(typed, first);
            if (fitSlab) {
                trial.set(
                        axis == Axis.X ? DraftPaths.SPAN_X : DraftPaths.SPAN_Y,
                        Range.SPAN.checked(LoopEdits.tidy(axes.get(axes.size() - 1) + margin)));
            }
            return axes;
        } catch (InvalidInput fault) {
            throw named("field.grid." + Words.of(axis), fault);
        }
    }

    private double margin(Axis axis) {
        try {
            return setBack == null
                    ? model.section()
                            .map(section -> section.bounds().side(axis) / 2)
                            .orElse(0.0)
                    : Range.SET_BACK.parse(setBack);
        } catch (InvalidInput fault) {
            throw named("field.grid.setBack", fault);
        }
    }

    private static InvalidInput named(String key, InvalidInput fault) {
        return new InvalidInput("", "error.atField", Text.of(key), fault.reason());
    }
}
