package org.laje.ui.bars;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Pen;
import org.laje.drawing.Sketch;
import org.laje.drawing.plan.PlanFrame;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.bars.Extents;
import org.laje.ui.widgets.CanvasPainter;

/** The drawing of one layer, with its extents, handles and lacking places, and the mouse and keys that work on it. */
final class GroupSurface {
    final Pane root;

    /** Whether the next drag draws a new group. */
    final BooleanProperty adding = new SimpleBooleanProperty();

    private final Canvas canvas = new Canvas();
    private final Medium medium;
    private final GroupEdits edits;
    private final Runnable onEnter;
    private @Nullable GroupDrag drag;

    /** Where the pointer is, once a drag has left its start. */
    private @Nullable Point pointer;

    GroupSurface(Medium medium, GroupEdits edits, Runnable onEnter) {
        this.medium = medium;
        this.edits = edits;
        this.onEnter = onEnter;
        this.root = new Pane(canvas);
        root.setId("group-surface");
        root.getStyleClass().add("plan-surface");
        root.setFocusTraversable(true);
        canvas.setId("group-plan");
        canvas.setManaged(false);
        root.setOnMousePressed(this::press);
        root.setOnMouseDragged(this::drag);
        root.setOnMouseReleased(this::release);
        root.setOnMouseMoved(event -> root.setCursor(cursorAt(page(event))));
        root.setOnKeyPressed(this::key);
    }

    void paint() {
        edits.picture().ifPresent(picture -> {
            Sketch sketch = new Sketch(medium);
            Palette palette = medium.palette();
            PlanFrame frame = picture.plan().frame();
            sketch.add(picture.plan().drawing(), 0, 0);
            picture.lacking()
                    .forEach(spot -> sketch.dot(frame.toPage(spot.need().at()), palette.alert(), 1.2));
            picture.worst()
                    .ifPresent(spot -> sketch.loop(
                            new Pen(palette.alert(), 2),
                            Sketch.circle(frame.toPage(spot.need().at()), 9)));
            Region slab = picture.calculation().layout().region();
            Pen dashed = new Pen(palette.accent(), 0.8).dashed(4.0, 4.0);
            edits.groups().stream()
                    .flatMap(group -> group.extent().loop().curves().stream())
                    .flatMap(side -> slab.stretchesOf(side).stream())
                    .forEach(side -> sketch.line(dashed, frame.toPage(side)));
            GroupDrag now = drag;
            Point to = pointer;
            if (now != null && to != null && now.group() == null) {
                outline(sketch, picture, picture.axes().figure(Axis.X, now.drawnTo(to)), now.drawnTo(to), true);
            } else {
                edits.selected()
                        .map(group -> now == null || to == null ? group : now.applied(group, to))
                        .ifPresent(group -> outline(
                                sketch, picture, group.extent(), Extents.bounds(picture.axes(), group), to != null));
            }
            canvas.getProperties().put(PlanFrame.class, frame);
            CanvasPainter.show(sketch.finish(root.getWidth(), root.getHeight()), canvas);
        });
    }

    private void outline(Sketch sketch, LayerPicture picture, Figure extent, Box bounds, boolean measured) {
        Palette palette = medium.palette();
        if (bounds.area() > 0) {
            sketch.loop(new Pen(palette.load(), 2), onPage(picture.plan().frame(), extent));
        }
        for (Point handle : GroupDrag.HANDLES) {
            Point at = picture.toPage(GroupDrag.placeOf(handle, bounds));
            List<Point> square = Box.between(at, at).grown(4).corners();
            sketch.fill(palette.paper(), square);
            sketch.loop(new Pen(palette.load(), 1.5), square);
        }
        if (measured) {
            String size = medium.language().fixed(bounds.width(), 2) + " × "
                    + medium.language().fixed(bounds.height(), 2) + " m";
            sketch.text(size, new Point(root.getWidth() - 12, 14), Sketch.Align.RIGHT, medium.text());
        }
    }

    private static List<Point> onPage(PlanFrame frame, Figure figure) {
        return figure.loop().polygon().stream().map(frame::toPage).toList();
    }

    private static Point page(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }

    private Cursor cursorAt(Point page) {
        if (adding.get()) {
            return Cursor.CROSSHAIR;
        }
        return handleAt(page)
                .map(handle -> handle.y() == 0
                        ? Cursor.H_RESIZE
                        : handle.x() == 0
                                ? Cursor.V_RESIZE
                                : handle.x() == handle.y() ? Cursor.NE_RESIZE : Cursor.NW_RESIZE)
                .orElse(groupsAt(page).isEmpty() ? Cursor.DEFAULT : Cursor.HAND);
    }

    private Optional<Point> handleAt(Point page) {
        return edits.picture()
                .flatMap(picture -> edits.selected().flatMap(group -> {
                    Box bounds = Extents.bounds(picture.axes(), group);
                    ToDoubleFunction<Point> distance = handle ->
                            picture.toPage(GroupDrag.placeOf(handle, bounds)).distanceTo(page);
                    return GroupDrag.HANDLES.stream()
                            .filter(handle -> distance.applyAsDouble(handle) <= GroupDrag.REACH)
                            .min(Comparator.comparingDouble(distance));
                }));
    }

    /** Their indices, the smallest group first. */
    private List<Integer> groupsAt(Point page) {
        List<BarGroup> groups = edits.groups();
        return edits.picture().stream()
                .flatMap(picture -> IntStream.range(0, groups.size())
                        .boxed()
                        .filter(k -> groups.get(k)
                                .extent()
                                .region()
                                .contains(picture.plan().frame().toPlan(page))))
                .sorted(Comparator.comparingDouble(
                        k -> Math.abs(groups.get(k).extent().loop().signedArea())))
                .toList();
    }

    private void press(MouseEvent event) {
        // Otherwise the tabs take the focus back, and the arrows with it.
        event.consume();
        root.requestFocus();
        drag = null;
        pointer = null;
        LayerPicture picture = edits.picture().orElse(null);
        if (picture == null || event.getButton() != MouseButton.PRIMARY || !edits.isEditable()) {
            return;
        }
        Point start = picture.toPlace(page(event));
        Optional<Point> handle = handleAt(page(event));
        if (adding.get()) {
            drag = new GroupDrag(picture, edits.groups(), null, GroupDrag.WHOLE, start);
        } else if (handle.isPresent() || groupsAt(page(event)).contains(edits.index())) {
            drag = new GroupDrag(
                    picture, edits.groups(), edits.selected().orElseThrow(), handle.orElse(GroupDrag.WHOLE), start);
        }
    }

    private void drag(MouseEvent event) {
        GroupDrag now = drag;
        if (now != null
                && (pointer != null
                        || now.picture().toPage(now.start()).distanceTo(page(event)) > GroupDrag.REACH / 2)) {
            pointer = now.picture().toPlace(page(event));
            paint();
        }
    }

    /** A click where groups overlap takes the next of them each time. */
    private void release(MouseEvent event) {
        drag(event);
        GroupDrag done = drag;
        Point to = pointer;
        drag = null;
        pointer = null;
        if (done == null || to == null) {
            if (event.getButton() == MouseButton.PRIMARY
                    && event.isStillSincePress()
                    && !adding.get()
                    && handleAt(page(event)).isEmpty()) {
                List<Integer> under = groupsAt(page(event));
                edits.select(
                        under.isEmpty()
                                ? GroupEdits.NONE
                                : under.get((under.indexOf(edits.index()) + 1) % under.size()));
            }
        } else if (done.group() == null) {
            Box box = done.drawnTo(to);
            if (Math.min(box.width(), box.height()) > GroupEdits.SHORTEST - Point.SAME) {
                add(box);
            }
        } else {
            // An undo during the drag may have put another group in its place.
            edits.change(group -> group.equals(done.group()) ? done.applied(group, to) : group);
        }
        paint();
    }

    private void add(Box box) {
        adding.set(false);
        edits.add(box);
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        int count = edits.groups().size();
        switch (event.getCode()) {
            case N ->
                edits.select(
                        count == 0
                                ? GroupEdits.NONE
                                : Math.floorMod(
                                        event.isShiftDown() ? Math.max(0, edits.index()) - 1 : edits.index() + 1,
                                        count));
            case A, INSERT -> adding.set(edits.isEditable());
            case DELETE, BACK_SPACE -> edits.delete();
            case LEFT -> nudge(-1, 0);
            case RIGHT -> nudge(1, 0);
            case UP -> nudge(0, 1);
            case DOWN -> nudge(0, -1);
            case ENTER -> enter();
            case ESCAPE -> escape();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void nudge(int x, int y) {
        edits.change(group -> Extents.moved(edits.axes(), group, new Point(x, y).times(GroupDrag.GRID)));
    }

    private void enter() {
        if (adding.get()) {
            edits.picture().ifPresent(picture -> {
                Point middle = picture.axes()
                        .place(Axis.X, picture.calculation().layout().region().deepest());
                add(Box.between(middle, middle).grown(0.5));
            });
        } else {
            onEnter.run();
        }
    }

    private void escape() {
        boolean busy = drag != null || adding.get();
        drag = null;
        pointer = null;
        adding.set(false);
        edits.select(busy ? edits.index() : GroupEdits.NONE);
    }
}
