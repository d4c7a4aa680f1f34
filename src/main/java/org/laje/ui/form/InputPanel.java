package org.laje.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.laje.drawing.Medium;
import org.laje.file.DraftPaths;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;

/** The inputs, in folding sections. Some are built again whenever the draft changes shape, keeping scroll and focus. */
public final class InputPanel {
    private static final Pattern LOAD = Pattern.compile("loads\\[(\\d+)].*");
    private static final Pattern COLUMN = Pattern.compile("geometry\\.columns\\[(\\d+)].*");
    private static final int FIRST_IN_VIEW = 5;

    public final ScrollPane root;
    private final Session session;
    private final FormSlots slots;
    private final VBox column = new VBox();
    private final List<InputSection> sections;
    private final LoadList loads;
    private final ColumnList columns;

    public InputPanel(Session session, Medium medium, Runnable askForGrid) {
        this.session = session;
        this.slots = new FormSlots(session);
        Form shapeForm = new Form(session, slots);
        Form loadForm = new Form(session, slots);
        this.loads = new LoadList(loadForm, medium);
        Form columnForm = new Form(session, slots);
        this.columns = new ColumnList(columnForm, askForGrid);
        this.sections = List.of(
                new InputSection("slab", shapeForm, true, new ShapeSection(shapeForm, medium)::build),
                shaped("ribs", form -> new RibFields(form).build())
                        .folded()
                        .shownIf(() -> !session.draft().isSolid()),
                shaped("supports", SupportSection::build),
                new InputSection("columns", columnForm, true, columns::build),
                new InputSection("loads", loadForm, true, loads::build),
                fixed("concrete", SettingSections::concrete),
                fixed("design", DesignFields::choices),
                fixed("ownBars", DesignFields::layers).folded(),
                fixed("ownStuds", DesignFields::studs).folded(),
                shaped("features", form -> new FeatureSection(form).structure()),
                fixed("combinations", SettingSections::combinations).folded(),
                shaped("probes", form -> new FeatureSection(form).probes()).folded(),
                fixed("titleBlock", SettingSections::titleBlock).folded());
        sections.stream().limit(FIRST_IN_VIEW).forEach(this::add);
        this.root = Controls.scrolling(column);
        root.getStyleClass().add("inputs");
        session.on(Session.Event.STRUCTURE, this::rebuild);
        session.on(Session.Event.STATUS, slots::mark);
    }

    /** Each adds one of the sections that start out of view. */
    public List<Runnable> remainingSteps() {
        return missing().<Runnable>map(section -> () -> add(section)).toList();
    }

    /** The name that the form gives to a field; its path if the form has none for it. */
    String nameOf(String field) {
        missing().forEach(this::add);
        return slots.nameOf(field);
    }

    /** Opens whatever hides the fields at a path, and scrolls to them. */
    public void reveal(String path) {
        missing().forEach(this::add);
        Matcher load = LOAD.matcher(path);
        if (load.matches()) {
            loads.open(Integer.parseInt(load.group(1)));
            session.reshow();
        }
        Matcher oneColumn = COLUMN.matcher(path);
        if (oneColumn.matches()) {
            columns.open(Integer.parseInt(oneColumn.group(1)));
            session.reshow();
        }
        slots.messageFor(path).map(Node::getParent).ifPresent(holder -> {
            sections.stream()
                    .filter(section -> isInside(holder, section.pane.getContent()))
                    .forEach(section -> section.pane.setExpanded(true));
            scrollTo(holder);
        });
    }

    public void editTitleBlock() {
        reveal(DraftPaths.REVISION);
        reveal(DraftPaths.PROJECT);
        Optional.ofNullable(column.lookup("#" + Form.idOf(DraftPaths.PROJECT))).ifPresent(Node::requestFocus);
    }

    private InputSection shaped(String key, Function<Form, Node> builder) {
        Form form = new Form(session, slots);
        return new InputSection(key, form, true, () -> builder.apply(form));
    }

    private InputSection fixed(String key, Function<Form, Node> builder) {
        Form form = new Form(session, slots);
        return new InputSection(key, form, false, () -> builder.apply(form));
    }

    private Stream<InputSection> missing() {
        return sections.stream().filter(section -> !section.isBuilt());
    }

    private void add(InputSection section) {
        if (!section.isBuilt()) {
            section.build();
            column.getChildren().add(section.pane);
            slots.mark();
        }
    }

    private void rebuild() {
        List<InputSection> outdated = sections.stream()
                .filter(section -> section.isBuilt() && section.followsShape)
                .toList();
        Node focused = root.getScene().getFocusOwner();
        String focusId = outdated.stream().anyMatch(section -> isInside(focused, section.pane.getContent()))
                ? focused.getId()
                : null;
        double offset = root.getVvalue() * hiddenHeight();
        if (focusId != null) {
            root.requestFocus();
        }
        outdated.forEach(InputSection::build);
        layOut();
        root.setVvalue(offset / hiddenHeight());
        if (focusId != null) {
            Optional.ofNullable(column.lookup("#" + focusId)).ifPresent(Node::requestFocus);
        }
        if (loads.hasJustOpened()) {
            Optional.ofNullable(column.lookup(".load-list > .entry")).ifPresent(this::scrollTo);
        }
    }

    /** Scrolls no more than it takes to show the node. */
    private void scrollTo(Node node) {
        layOut();
        Bounds place = column.sceneToLocal(node.localToScene(node.getLayoutBounds()));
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
        return Math.max(1, column.getHeight() - root.getViewportBounds().getHeight());
    }

    private static boolean isInside(@Nullable Node node, Node ancestor) {
        return node != null && (node.equals(ancestor) || isInside(node.getParent(), ancestor));
    }
}
