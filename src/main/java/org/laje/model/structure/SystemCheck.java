package org.laje.model.structure;

import org.laje.geometry.Axis;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Profile;
import org.laje.text.Unit;
import org.laje.text.Words;

/** Refuses ribs that could not be built in a plan, or would not stand on its supports. */
public final class SystemCheck {
    private static final double SHALLOWEST_RIB = 0.01;

    private SystemCheck() {}

    /** The fields that it names are the file's, from its top. */
    public static void run(Layout layout, Corners corners) {
        FloorSystem system = layout.system();
        Profile profile = layout.profile();
        if (!system.isSolid() && profile.stem() < SHALLOWEST_RIB - Point.SAME) {
            throw new InvalidInput("system.flange_cm", "error.flange.thick", Unit.CM.given(profile.thickness()));
        }
        system.onlyWay().ifPresent(way -> oneWay(layout, way, corners));
    }

    private static void oneWay(Layout layout, Axis way, Corners corners) {
        String field = layout.system() instanceof FloorSystem.Joists ? "system.along" : "system.ribs." + Words.of(way);
        for (int k = 0; k < layout.columns().size(); k++) {
            Point at = layout.columns().get(k).at();
            if (layout.lines().stream().noneMatch(line -> line.curve().contains(at))) {
                throw new InvalidInput(field, "error.ribs.column", k + 1);
            }
        }
        layout.runs(way).loose().ifPresent(at -> {
            boolean cut = layout.openings().stream()
                    .map(Figure::bounds)
                    .anyMatch(box -> at.on(way.other()) > box.low().on(way.other())
                            && at.on(way.other()) < box.high().on(way.other()));
            throw new InvalidInput(field, cut ? "error.ribs.cut" : "error.ribs.loose", Words.of(way), at.rounded());
        });
        if (corners == Corners.LIFTING) {
            throw new InvalidInput("geometry.corners", "error.ribs.lifting");
        }
    }
}
