package org.laje.nbr6118.bending;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.ConcentratedLoads;
import org.laje.nbr6118.actions.RelievedPoint;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.nbr6118.spans.Cantilever;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6118.spans.Supports;

/** Where the code, or our rule for relieved corners, asks for top bars whatever the moment. */
public final class TopDuties {
    /** Bars cross a support if the sine of their angle to it is at least this: both layers may cross one that the slab hogs over. */
    private static final double CROSSES_CONTINUOUS = 0.4;

    private static final double CROSSES_SIMPLE = 0.72;

    /** Bars run with a cantilever if the cosine of their angle to it is at least this. */
    private static final double ALONG_CANTILEVER = 0.45;

    private final Framing framing;
    private final BarAxes axes;
    private final Map<Transfer, Window> transfers = new LinkedHashMap<>();
    private final List<Box> roundColumns;
    private final List<Box> pushedUp;
    private final List<RelievedPoint> corners;
    private final Map<SupportLine, Boolean> continuous = new HashMap<>();

    TopDuties(Framing framing, Sections sections, Actions actions, BarAxes axes) {
        this.framing = framing;
        this.axes = axes;
        for (BareColumn column : framing.bareColumns()) {
            for (Axis axis : column.isMonolithic() ? List.of(Axis.values()) : List.<Axis>of()) {
                transfers.put(
                        Transfer.of(column, axis, framing, sections, actions),
                        Window.over(column.column(), sections, axes));
            }
        }
        this.roundColumns = framing.bareColumns().stream()
                .map(column -> axes.bounds(
                                Axis.X,
                                Window.over(column.column(), sections, axes)
                                        .figure(axes)
                                        .loop())
                        .grown((3 - Window.BESIDE_COLUMN)
                                * sections.at(column.at()).thickness()))
                .toList();
        // Punching counts on the top bars over the footprint and 3d each side of it (19.5.3.2).
        this.pushedUp = ConcentratedLoads.fixed(framing, sections, actions).stream()
                .filter(punch -> punch.force() < 0)
                .map(punch -> punch.footprint()
                        .bounds()
                        .grown(3 * sections.at(punch.at()).thickness()))
                .toList();
        this.corners = actions.relievedPoints().stream()
                .filter(point -> point.topMoment()
                        > sections.at(point.at()).cut(BarLayer.TOP_X).plainMoment())
                .toList();
        framing.lines().forEach(line -> continuous.put(line, Supports.isContinuous(framing.plate(), line)));
    }

    /** Whether the slab hogs over a support. */
    public boolean isContinuous(SupportLine line) {
        return continuous.getOrDefault(line, false);
    }

    /** The least sine of the angle between a support and the bars that must lie over it. */
    public double leastCrossing(SupportLine line) {
        return isContinuous(line) ? CROSSES_CONTINUOUS : CROSSES_SIMPLE;
    }

    public boolean runsAlong(Cantilever cantilever, Axis axis) {
        return Math.abs(cantilever.direction().dot(axes.way(axis))) >= ALONG_CANTILEVER;
    }

    /** The relieved points whose moment is more than plain concrete carries. */
    public List<RelievedPoint> corners() {
        return corners;
    }

    /** Of each monolithic column, each way. */
    public List<Transfer> transfers() {
        return List.copyOf(transfers.keySet());
    }

    /** The moment that a column close by asks of the bars along an axis; 0 if there is none. */
    double transferMoment(Point at, Axis axis) {
        double moment = 0;
        for (Map.Entry<Transfer, Window> transfer : transfers.entrySet()) {
            if (transfer.getKey().axis() == axis && transfer.getValue().holds(axes, at)) {
                moment = Math.max(moment, transfer.getKey().byBending());
            }
        }
        return moment;
    }

    /** The moment that such points ask for here; 0 beyond their reach. */
    double cornerMoment(Point at) {
        double moment = 0;
        for (RelievedPoint corner : corners) {
            Point off = axes.place(Axis.X, at.minus(corner.at()));
            if (Math.max(Math.abs(off.x()), Math.abs(off.y())) <= corner.reach() + 1e-4) {
                moment = Math.max(moment, corner.topMoment());
            }
        }
        return moment;
    }

    /** Null where only the moment may ask for bars. */
    @Nullable
    Duty at(Sites.Site site, Axis axis) {
        Point at = site.at();
        SupportLine line = site.support();
        boolean crosses = line != null && crosses(line, at, axis);
        boolean across = false;
        for (Cantilever cantilever : framing.cantilevers()) {
            if (cantilever.holds(at)) {
                if (runsAlong(cantilever, axis)) {
                    return Duty.CONTINUOUS;
                }
                across = true;
            }
        }
        if ((line != null && crosses && isContinuous(line))
                || roundColumns.stream().anyMatch(box -> box.distanceTo(axes.place(Axis.X, at)) < 1e-4)) {
            return Duty.CONTINUOUS;
        }
        return crosses || pushedUp.stream().anyMatch(box -> box.distanceTo(at) < 1e-4)
                ? Duty.DISCONTINUOUS
                : across ? Duty.SECONDARY : null;
    }

    /** Whether bars along an axis come to a point from a continuous support within a distance. */
    boolean isNearContinuous(Point at, Axis axis, double distance) {
        return framing.lines().stream()
                .anyMatch(line -> isContinuous(line)
                        && crosses(line, at, axis)
                        && line.curve().distanceTo(at) <= distance);
    }

    private boolean crosses(SupportLine line, Point at, Axis axis) {
        return Math.abs(line.curve().tangent(line.curve().shareOf(at)).cross(axes.way(axis))) >= leastCrossing(line);
    }
}
