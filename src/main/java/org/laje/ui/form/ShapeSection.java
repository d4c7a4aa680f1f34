package org.laje.ui.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.laje.drawing.Medium;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Curve;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.structure.Outline;
import org.laje.model.structure.OutlineTemplate;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.session.Jobs;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftFloor;
import org.laje.ui.shape.DraftShape;
import org.laje.ui.shape.Measure;
import org.laje.ui.shape.Reshaping;
import org.laje.ui.widgets.Controls;

/** The slab's kind, name, outline and depth. */
final class ShapeSection {

    private final Form form;
    private final Session session;
    private final SystemFields system;
    private final Jobs.Lane search;
    private boolean byVertex;

    ShapeSection(Form form, Medium medium) {
        this.system = new SystemFields(form, medium);
        this.form = form;
        this.session = form.session;
        this.search = session.jobs.lane(busy -> {});
    }

    Node build() {
        VBox box = Controls.column(system.kinds(), form.text("title", DraftPaths.TITLE), shapes());
        if (!session.draft().has(DraftPaths.OUTLINE)) {
            box.getChildren()
                    .addAll(
                            form.number("lx", DraftPaths.SPAN_X, Range.SPAN),
                            form.number("ly", DraftPaths.SPAN_Y, Range.SPAN));
        } else {
            List<Node> few = byVertex ? List.of() : shortForm();
            box.getChildren().addAll(few.isEmpty() ? new VertexFields(form, DraftPaths.GEOMETRY).build() : few);
            box.getChildren().add(form.anchor(DraftPaths.OUTLINE, form.name("outline")));
            if (byVertex || !few.isEmpty()) {
                box.getChildren().add(form.check("byVertex", "by-vertex", () -> byVertex, on -> {
                    byVertex = on;
                    session.reshow();
                }));
            }
        }
        box.getChildren().addAll(system.choices());
        box.getChildren().addAll(system.outcome(search));
        return box;
    }

    private Node shapes() {
        List<MenuItem> items = new ArrayList<>();
        for (OutlineTemplate template : OutlineTemplate.values()) {
            items.add(Controls.item(
                    "shape-" + Words.of(template),
                    Text.named("shape", template).in(session.language()),
                    () -> use(template)));
        }
        items.add(new SeparatorMenuItem());
        items.add(Controls.item("shape-free", session.text("shape.free"), this::listVertices));
        boolean polygon = session.draft().has(DraftPaths.OUTLINE);
        MenuButton menu = Controls.menuButton("shape", shapeName(), items);
        HBox row = Controls.row(Controls.growing(Controls.label(form.name("shape"))));
        if (polygon) {
            row.getChildren()
                    .add(Controls.iconButton("shape-turn", session.text("shape.turn"), Feather.ROTATE_CCW, this::turn));
        }
        row.getChildren().add(menu);
        return row;
    }

    private void use(OutlineTemplate template) {
        Outline now = session.outline();
        byVertex = false;
        session.restructure(draft -> Reshaping.use(draft, template, now));
    }

    private void turn() {
        Outline turned = OutlineTemplate.turned(session.outline());
        session.restructure(draft -> {
            draft.setOutline(turned, false);
            new DraftFloor(draft).turn();
        });
    }

    private void listVertices() {
        Outline outline = session.outline();
        byVertex = true;
        session.restructure(draft -> draft.setOutline(outline, false));
    }

    /** The few fields that a round or a right-angled outline needs; none for any other. */
    private List<Node> shortForm() {
        DraftShape shape = DraftShape.ofSlab(session.draft());
        if (shape.circle().isPresent()) {
            List<Node> rows = new ArrayList<>(List.of(
                    form.measures("diameter", DraftPaths.GEOMETRY, Measure.diameter("diameter", DraftPaths.GEOMETRY))));
            Reshaping.holeOfRing(session.draft())
                    .ifPresent(hole -> rows.add(form.measures(
                            "holeDiameter", DraftPaths.GEOMETRY, Measure.diameter("holeDiameter", hole))));
            return rows;
        }
        return shape.loop()
                        .filter(loop -> loop.curves().stream().allMatch(Curve::isAxisParallel))
                        .isPresent()
                ? levels()
                : List.of();
    }

    private String shapeName() {
        DraftShape shape = DraftShape.ofSlab(session.draft());
        if (shape.circle().isPresent()) {
            return session.text(Reshaping.holeOfRing(session.draft()).isPresent() ? "shape.ring" : "shape.circle");
        }
        return shape.isListed()
                ? session.text("shape.polygon", session.draft().size(DraftPaths.OUTLINE))
                : session.text("shape.rectangle");
    }

    /** One field for each x and each y that the outline uses, which moves all the vertices there together. */
    private List<Node> levels() {
        List<Node> rows = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Map<String, List<String>> groups = IntStream.range(
                            0, session.draft().size(DraftPaths.OUTLINE))
                    .mapToObj(i -> DraftPaths.coordinate(DraftPaths.vertex(i), axis))
                    .collect(Collectors.groupingBy(session.draft()::word));
            List<String> ordered = groups.keySet().stream()
                    .sorted(Comparator.comparingDouble(ShapeSection::valueOf))
                    .toList();
            for (int k = 0; k < ordered.size(); k++) {
                List<String> paths = groups.getOrDefault(ordered.get(k), List.of());
                String place = k == 0 ? "low" : k == ordered.size() - 1 ? "high" : "step";
                rows.add(form.row(
                        session.text("field.level." + Words.of(axis) + "." + place, k),
                        paths.get(0),
                        "m",
                        List.of(form.input(paths, Range.COORDINATE, true))));
            }
        }
        return rows;
    }

    private static double valueOf(String typed) {
        try {
            return Range.COORDINATE.parse(typed);
        } catch (InvalidInput fault) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
