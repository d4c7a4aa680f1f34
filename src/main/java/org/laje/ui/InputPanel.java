package org.laje.ui;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.laje.drawing.Medium;

/** The inputs, in folding sections. They are built again whenever the draft changes shape, keeping scroll and focus. */
final class InputPanel {
    private static final Pattern LOAD = Pattern.compile("loads\\[(\\d+)].*");

    final ScrollPane root;
    final Form form;

    private final VBox sections = new VBox();
    private final Map<TitledPane, Supplier<Node>> builders = new LinkedHashMap<>();
    private final LoadList loads;

    InputPanel(Session session, Medium medium) {
        this.form = Form.standing(session);
        this.loads = new LoadList(form, medium);
        this.root = Controls.scrolling(sections);
        root.getStyleClass().add("inputs");
        FeatureSection features = new FeatureSection(form);
        section("slab", true, new ShapeSection(form)::build);
        section("supports", true, () -> SupportSection.build(form));
        section("loads", true, loads::build);
        section("concrete", true, () -> SettingSections.concrete(form));
        section("design", true, () -> DesignFields.choices(form));
        section("ownBars", false, () -> DesignFields.layers(form));
        section("features", true, features::structure);
        section("combinations", false, () -> SettingSections.combinations(form));
        section("probes", false, features::probes);
        section("titleBlock", false, () -> SettingSections.titleBlock(form));
        session.on(Session.Event.STRUCTURE, this::build);

        build();
        form.refresh();
        form.slots.mark();
    }

    /** Opens whatever hides the fields at a path, and scrolls to them. */
    void reveal(String path) {
        Matcher load = LOAD.matcher(path);
        if (load.matches()) {
            loads.open(Integer.parseInt(load.group(1)));
            form.session.reshow();
        }
        form.slots.messageFor(path).map(Node::getParent).ifPresent(holder -> {
            builders.keySet().stream()
                    .filter(pane -> isInside(holder, pane.getContent()))
                    .forEach(pane -> pane.setExpanded(true));
            scrollTo(holder);
        });
    }

    void editTitleBlock() {
        reveal("sheet.revision");
        reveal("sheet.project");
        Optional.ofNullable(sections.lookup("#" + Form.idOf("sheet.project"))).ifPresent(Node::requestFocus);
    }

    private void section(String key, boolean expanded, Supplier<Node> builder) {
        TitledPane pane = new TitledPane();
        pane.setId("pane-" + key);
        pane.setText(form.session.text("pane." + key));
        pane.setAnimated(false);
        pane.setExpanded(expanded);
        pane.getStyleClass().add(Styles.DENSE);
        builders.put(pane, builder);
        sections.getChildren().add(pane);
    }

    private void build() {
        Scene scene = root.getScene();
        Node focused = scene == null ? null : scene.getFocusOwner();
        String focusId = focused != null && isInside(focused, sections) ? focused.getId() : null;
        double offset = root.getVvalue() * hiddenHeight();
        form.clear();
        if (focusId != null) {
            root.requestFocus();
        }
        builders.forEach((pane, builder) -> pane.setContent(builder.get()));
        if (scene != null) {
            form.refresh();
            layOut();
            root.setVvalue(offset / hiddenHeight());
            Node again = focusId == null ? null : sections.lookup("#" + focusId);
            if (again != null) {
                again.requestFocus();
            }
            if (loads.hasJustOpened()) {
                Optional.ofNullable(sections.lookup(".load-list > .entry")).ifPresent(this::scrollTo);
            }
        }
    }

    /** Scrolls no more than it takes to show the node. */
    private void scrollTo(Node node) {
        layOut();
        Bounds place = sections.sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double offset = root.getVvalue() * hiddenHeight();
        root.setVvalue(Math.min(
                        place.getMinY() - 8,
                        Math.max(
                                offset,
                                place.getMaxY() + 8 - root.getViewportBounds().getHeight()))
                / hiddenHeight());
    }

    private void layOut() {
        root.applyCss();
        root.layout();
    }

    private double hiddenHeight() {
        return Math.max(1, sections.getHeight() - root.getViewportBounds().getHeight());
    }

    private static boolean isInside(@Nullable Node node, Node ancestor) {
        return node != null && (node.equals(ancestor) || isInside(node.getParent(), ancestor));
    }
}
