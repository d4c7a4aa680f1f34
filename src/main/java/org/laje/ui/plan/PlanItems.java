package org.laje.ui.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.laje.file.Draft;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.model.load.Load;
import org.laje.ui.session.DraftLoad;
import org.laje.ui.session.DraftSide;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftColumn;
import org.laje.ui.shape.DraftShape;
import org.laje.ui.shape.EdgeLoad;
import org.laje.ui.shape.LoopEdits;
import org.laje.ui.shape.Places;

/** Finds the things of a draft that lie on the plan. It reads the draft, so one that is off the slab can be fetched back. */
final class PlanItems {
    private static final double REACH_PIXELS = 7;
    private static final double HATCHING_PIXELS = 15;

    /** The order in which overlapping items take a click. */
    private static final List<Class<?>> PRECEDENCE =
            List.of(SpotItem.class, VertexItem.class, LineItem.class, SideItem.class, AreaItem.class);

    private final Session session;
    private final Draft draft;
    private final Optional<Loop> outline;
    private final List<PlanItem> items = new ArrayList<>();

    /** Half the lesser side of each column, by its path. */
    private final Map<String, Double> halfSections = new HashMap<>();

    PlanItems(Session session) {
        this.session = session;
        this.draft = session.draft();
        this.outline = DraftShape.ofSlab(draft).loop();
        addLoads();
        addList(DraftPaths.OPENINGS, "common.opening", (path, name) -> addArea(path, name, true));
        addList(
                DraftPaths.ZONES,
                draft.isSolid() ? "common.zone" : "common.solidZone",
                (path, name) -> addArea(path, name, true));
        addList(DraftPaths.COLUMNS, "common.column", (path, name) -> addSpot(path, name, DraftMember.AT.of(path)));
        DraftColumn.all(draft)
                .forEach(column -> column.size()
                        .ifPresent(size -> halfSections.put(column.path(), Math.min(size.x(), size.y()) / 2)));
        addList(DraftPaths.SUPPORTS, "side.inner", (path, name) -> addLine(path, name, List.of()));
        addList(DraftPaths.PROBES, "common.probe", (path, name) -> addSpot(path, name, path));
        List<DraftSide> sides = DraftSide.inOutlineOrder(session);
        outline.ifPresent(loop ->
                addParts(DraftPaths.GEOMETRY, "", loop, i -> sides.get(i).name(), true));
    }

    List<PlanItem> all() {
        return Collections.unmodifiableList(items);
    }

    /** The draft's, whether or not it is sound. */
    Optional<Loop> outline() {
        return outline;
    }

    Optional<PlanItem> withPath(String path) {
        return items.stream().filter(item -> item.path().equals(path)).findFirst();
    }

    /** A side is also hit on its hatching outside the slab, so a wall along it does not hide it. */
    Optional<PlanItem> under(Point at, double scale, Predicate<PlanItem> wanted) {
        boolean outside = outline.filter(loop -> new AreaItem("", "", loop).distanceTo(at) > 0)
                .isPresent();
        return items.stream()
                .filter(wanted)
                .filter(item -> item.distanceTo(at) * scale <= reach(item, outside, scale))
                .min(Comparator.<PlanItem>comparingInt(item -> PRECEDENCE.indexOf(item.getClass()))
                        .thenComparing(PlanItem::isOfOutline)
                        .thenComparingDouble(
                                item -> item instanceof AreaItem ? item.bounds().area() : item.distanceTo(at)));
    }

    /** The sides of a small figure leave its middle to the figure itself. */
    private double reach(PlanItem item, boolean outside, double scale) {
        if (!(item instanceof SideItem side)) {
            return Math.max(REACH_PIXELS, scale * halfSections.getOrDefault(item.path(), 0.0));
        }
        Box box = side.loop().bounds();
        return side.isOfOutline() && outside
                ? HATCHING_PIXELS
                : Math.min(REACH_PIXELS, Math.min(box.width(), box.height()) * scale / 4);
    }

    private void addList(String list, String nameKey, BiConsumer<String, String> adding) {
        for (int i = 0; i < draft.size(list); i++) {
            adding.accept(DraftPaths.item(list, i), session.text(nameKey, i + 1));
        }
    }

    private void addLoads() {
        List<Curve> tracks = EdgeLoad.tracks(draft);
        for (int i = 0; i < draft.size(DraftPaths.LOADS); i++) {
            DraftLoad load = new DraftLoad(draft, i);
            String name = load.tag() + " " + load.title(session.language());
            if (load.mayBePatch()) {
                addArea(load.path(), name, load.type() != Load.Type.LINEAR);
            } else {
                addSpot(load.path(), name, DraftMember.AT.of(load.path()));
                addLine(load.path(), name, new EdgeLoad(draft, i).isOne() ? tracks : List.of());
            }
        }
    }

    private void addSpot(String path, String name, String pointPath) {
        draft.point(pointPath).ifPresent(at -> items.add(new SpotItem(path, name, at)));
    }

    private void addLine(String path, String name, List<Curve> tracks) {
        Places.line(draft, path).ifPresent(line -> items.add(new LineItem(path, name, line, tracks)));
    }

    private void addArea(String path, String name, boolean mayBeAnyShape) {
        DraftShape shape = new DraftShape(draft, path);
        shape.figure().ifPresent(given -> {
            Figure figure = shape.circle().map(Figure.class::cast).orElse(given);
            items.add(new AreaItem(path, name, figure));
            if (mayBeAnyShape) {
                addParts(
                        path,
                        name + " › ",
                        given.loop(),
                        i -> name + " › " + session.text("side.numbered", i + 1),
                        figure instanceof Loop);
            }
        });
    }

    private void addParts(String holder, String prefix, Loop loop, IntFunction<String> sideName, boolean withVertices) {
        for (int i = 0; i < loop.curves().size(); i++) {
            if (withVertices && LoopEdits.asCircle(loop).isEmpty()) {
                items.add(new VertexItem(holder, i, prefix + session.text("field.vertex", i + 1), loop));
            }
            items.add(new SideItem(holder, i, sideName.apply(i), loop));
        }
    }
}
