package org.laje.ui.form;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.laje.file.DraftPaths;
import org.laje.model.limits.Range;
import org.laje.model.structure.Corners;
import org.laje.text.Words;
import org.laje.ui.session.DraftSide;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftFloor;
import org.laje.ui.widgets.Controls;

/** The supports of the outline's sides. */
final class SupportSection {
    private static final double USUAL_WIDTH_CM = 20;

    private SupportSection() {}

    static Node build(Form form) {
        Session session = form.session;
        List<DraftSide> edges = DraftSide.forForm(session);
        boolean clear = edges.stream().anyMatch(edge -> session.draft().has(edge.widthPath()));
        VBox box = Controls.column();
        for (DraftSide edge : edges) {
            box.getChildren().add(SupportEditor.of(form, edge.name(), edge.path(), true));
            if (clear && SupportEditor.Kind.at(session.draft(), edge.path()) != SupportEditor.Kind.FREE) {
                Node width = form.ownedBy(
                        edge.name(),
                        () -> form.optionalNumber("supportWidth", edge.widthPath(), Range.SUPPORT_WIDTH, () -> "0"));
                width.getStyleClass().add("indented");
                box.getChildren().add(width);
            }
        }
        box.getChildren()
                .addAll(
                        form.anchor(DraftPaths.EDGES, session.text("pane.supports")),
                        lifting(form),
                        form.anchor(DraftPaths.CORNERS, form.name("lifting")),
                        form.check(
                                "clearSpans",
                                "clear-spans",
                                () -> clear,
                                on -> session.restructure(draft -> edges.forEach(edge -> {
                                    if (on) {
                                        draft.set(edge.widthPath(), USUAL_WIDTH_CM);
                                    } else {
                                        draft.remove(edge.widthPath());
                                    }
                                }))));
        return box;
    }

    /** One-way ribs have no corners to lift, so with them it shows only to be unticked. */
    private static Node lifting(Form form) {
        Session session = form.session;
        BooleanSupplier lifts = () -> session.draft().word(DraftPaths.CORNERS).equals(Words.of(Corners.LIFTING));
        Node box = form.check(
                "lifting",
                "geometry-corners",
                lifts,
                on -> session.edit(
                        "", draft -> draft.set(DraftPaths.CORNERS, Words.of(on ? Corners.LIFTING : Corners.HELD))));
        box.setVisible(
                lifts.getAsBoolean() || new DraftFloor(session.draft()).ways().size() != 1);
        box.setManaged(box.isVisible());
        return box;
    }
}
