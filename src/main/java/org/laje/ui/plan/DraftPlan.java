package org.laje.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laje.calculation.Calculation;
import org.laje.drawing.Medium;
import org.laje.drawing.Sketch;
import org.laje.drawing.plan.LoadPlan;
import org.laje.drawing.plan.Plan;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.Viewport;
import org.laje.file.Draft;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.structure.Column;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Layout;
import org.laje.model.system.FloorSystem;
import org.laje.ui.session.Session;

/**
 * The plan of a draft that has no results: its new outline, with all that still fits on it. The overlay marks the rest.
 *
 * @param rest the slab whose loads are drawn
 */
record DraftPlan(Layout layout, Optional<Slab> rest) {
    /** Nothing if the outline itself is at fault. */
    static Optional<DraftPlan> of(Session session) {
        Draft draft = session.draft();
        Optional<Geometry> sound = session.survey().rest().map(Slab::geometry);
        try {
            Layout layout = new Layout(
                    draft.outline(),
                    sound.orElse(session.calculation().slab().geometry()).thickness(),
                    sound.map(Geometry::openings).orElse(List.of()),
                    sound.map(Geometry::zones).orElse(List.of()),
                    sound.map(geometry -> allColumns(session, geometry)).orElse(List.of()),
                    sound.map(Geometry::supports).orElse(List.of()));
            FloorSystem system =
                    draft.system().filter(ribs -> sound.isPresent()).orElse(FloorSystem.solid());
            // Where loose ribs were taken as solid, the loads would have the wrong self-weight.
            return Optional.of(new DraftPlan(
                    layout.builtAs(system, List.of()),
                    session.survey().rest().filter(slab -> slab.system().equals(system))));
        } catch (InvalidInput outlineAtFault) {
            return Optional.empty();
        }
    }

    PlanDrawing draw(Medium medium, Viewport viewport) {
        if (rest.isPresent()) {
            return LoadPlan.draw(layout, new Calculation(rest.get()).buildUp(), medium, viewport);
        }
        Plan plan = new Plan(new Sketch(medium), layout, List.of(), viewport, new Plan.Margins(0, 0), List.of());
        plan.fillConcrete();
        plan.drawStructure();
        plan.drawNumbers();
        return plan.finish();
    }

    /** With the strays too, so that the others keep their numbers. */
    private static List<Column> allColumns(Session session, Geometry sound) {
        List<Column> columns = new ArrayList<>(sound.columns());
        for (int i = 0; i < session.draft().size(DraftPaths.COLUMNS); i++) {
            String path = DraftPaths.item(DraftPaths.COLUMNS, i);
            Optional<Point> at = session.draft().point(DraftMember.AT.of(path));
            if (session.survey().strays().containsKey(path) && at.isPresent()) {
                columns.add(Math.min(i, columns.size()), new Column(at.get(), null));
            }
        }
        return columns;
    }
}
