package org.laje.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.model.limits.Range;
import org.laje.model.limits.Size;
import org.laje.model.structure.Layout;
import org.laje.ui.session.NewSlab;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;

/** Openings, zones, inner supports and pinned points: lists of small things that have a place on the plan. */
final class FeatureSection {

    private final Form form;
    private final Session session;

    FeatureSection(Form form) {
        this.form = form;
        this.session = form.session;
    }

    Node structure() {
        boolean solid = session.draft().isSolid();
        return Controls.column(
                list(DraftPaths.OPENINGS, "common.opening", path -> List.of(new FigureFields(form, path).build())),
                list(
                        DraftPaths.ZONES,
                        solid ? "common.zone" : "common.solidZone",
                        path -> List.of(
                                form.number("zoneThickness", DraftMember.ZONE_THICKNESS.of(path), Range.THICKNESS),
                                new FigureFields(form, path).build())),
                list(
                        DraftPaths.SUPPORTS,
                        "side.inner",
                        path -> List.of(
                                form.ends(path, false),
                                SupportEditor.of(form, form.name("support"), DraftMember.EDGE.of(path), false))),
                new FlowPane(
                        4,
                        4,
                        adder("opening", "add.opening", DraftPaths.OPENINGS, () -> NewSlab.box(layout())),
                        adder(
                                "zone",
                                solid ? "add.zone" : "tool.solidZone",
                                DraftPaths.ZONES,
                                () -> NewSlab.zone(NewSlab.box(layout()), session)),
                        adder("support", "add.support", DraftPaths.SUPPORTS, () -> NewSlab.support(layout()))));
    }

    Node probes() {
        return Controls.column(
                list(DraftPaths.PROBES, "common.probe", path -> List.of(form.pair("at", path, Range.COORDINATE))),
                adder("probe", "add.probe", DraftPaths.PROBES, () -> NewSlab.middle(layout())));
    }

    /** An optional size in plan. */
    static Node footprint(Form form, String key, String path, Size usual) {
        Session session = form.session;
        String size = DraftMember.SIZE.of(path);
        VBox box = Controls.column(form.check(
                key,
                Form.idOf(size),
                () -> session.draft().has(size),
                on -> session.restructure(draft -> {
                    if (on) {
                        draft.set(size, usual);
                    } else {
                        draft.remove(size);
                    }
                })));
        if (session.draft().has(size)) {
            box.getChildren().add(form.pair("size", size, Range.FOOTPRINT));
        }
        return box;
    }

    private Node list(String path, String nameKey, Function<String, List<Node>> fields) {
        VBox box = Controls.column();
        for (int i = 0; i < session.draft().size(path); i++) {
            String item = DraftPaths.item(path, i);
            String name = session.text(nameKey, i + 1);
            VBox card = Controls.column(Controls.row(
                    Controls.growing(Controls.label(name, Styles.TEXT_BOLD)),
                    Controls.iconButton(
                            Form.idOf(item) + "-remove",
                            session.text("action.remove"),
                            Feather.X,
                            () -> session.restructure(draft -> draft.remove(item)))));
            card.getChildren().addAll(form.ownedBy(name, () -> fields.apply(item)));
            card.getChildren().add(form.anchor(item, name));
            card.getStyleClass().add("entry");
            box.getChildren().add(card);
        }
        box.getChildren().add(form.anchor(path, session.text("pane.features")));
        box.setManaged(session.draft().size(path) > 0);
        return box;
    }

    private Button adder(String id, String key, String path, Supplier<Object> thing) {
        return Controls.button(
                "add-" + id,
                session.text(key),
                Feather.PLUS,
                () -> session.restructure(draft -> draft.insert(path, draft.size(path), thing.get())));
    }

    private Layout layout() {
        return session.layout();
    }
}
