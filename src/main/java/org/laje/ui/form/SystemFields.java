package org.laje.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.laje.drawing.Medium;
import org.laje.drawing.chart.RibSectionDrawing;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.model.limits.Range;
import org.laje.model.structure.Zone;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Products;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.nbr6120.SelfWeight;
import org.laje.plate.RibShape;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;
import org.laje.ui.session.Jobs;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftFloor;
import org.laje.ui.shape.SolidHeads;
import org.laje.ui.widgets.CanvasPainter;
import org.laje.ui.widgets.Controls;

/** The kind of slab and the choices from its catalogues, with its section. {@link RibFields} has the sizes that they set. */
final class SystemFields {
    private static final double SECTION_WIDTH = 300;
    private static final double FADED = 0.3;
    private static final List<List<Axis>> WAYS = List.of(List.of(Axis.X, Axis.Y), List.of(Axis.X), List.of(Axis.Y));

    private final Form form;
    private final Session session;
    private final Medium medium;

    SystemFields(Form form, Medium medium) {
        this.form = form;
        this.session = form.session;
        this.medium = medium;
    }

    Node kinds() {
        SegmentedButton buttons = new SegmentedButton();
        for (FloorSystem.Type type : FloorSystem.Type.values()) {
            ToggleButton button = new ToggleButton(Text.named("kind", type).in(session.language()));
            button.setId("kind-" + Words.of(type));
            button.getStyleClass().add("kind");
            Controls.explain(button, Text.named("hint.kind", type).in(session.language()));
            button.setSelected(type == session.draft().systemType());
            button.setOnAction(event -> {
                button.setSelected(true);
                session.buildAs(type);
            });
            buttons.getButtons().add(button);
        }
        return new VBox(buttons, form.anchor(DraftPaths.SYSTEM, form.name("system")));
    }

    /** Those that end with the slab's depth. */
    List<Node> choices() {
        return switch (session.draft().systemType()) {
            case SOLID -> List.of(form.number("h", DraftPaths.THICKNESS, Range.THICKNESS));
            case LATTICE -> joists();
            case RIBBED -> ribbed();
        };
    }

    /** The rows under the depth. A ribbed slab's have its section, and its weight beside the search. */
    List<Node> outcome(Jobs.Lane search) {
        return session.draft().isSolid()
                ? List.of(DesignFields.thickness(form, search))
                : List.of(section(), DesignFields.thickness(form, search, weight()), heads());
    }

    /** While a size is being typed, the last sound section stays, faded. */
    private Node section() {
        VBox drawings = new VBox();
        drawings.setId("rib-section");
        form.onRefresh(() -> {
            Optional<Profile> profile = floor().ribbedProfile();
            drawings.setOpacity(profile.isEmpty() ? FADED : 1);
            profile.ifPresent(sound -> draw(sound, drawings));
        });
        return drawings;
    }

    private Node weight() {
        Label weight = Controls.paragraph("", "credit");
        weight.setId("rib-weight");
        form.onRefresh(() -> {
            weight.setOpacity(session.draftIsValid() ? 1 : FADED);
            if (session.draftIsValid()) {
                weight.setText(session.text(
                        "form.ribWeight",
                        Unit.KN_M2.result(SelfWeight.usual(session.calculation().slab())),
                        Unit.M3_M2.result(
                                RibShape.concrete(session.layout().profile()).base())));
            }
        });
        return weight;
    }

    private void draw(Profile profile, VBox drawings) {
        FloorSystem system = session.draft().system().orElseThrow();
        List<Object> subject = List.of(system, profile);
        if (subject.equals(drawings.getUserData())) {
            return;
        }
        drawings.setUserData(subject);
        boolean differ = Set.copyOf(profile.ribs().values()).size() > 1;
        drawings.getChildren().clear();
        for (Axis way : profile.ways().subList(0, differ ? 2 : 1)) {
            if (differ) {
                drawings.getChildren().add(Controls.label(RibFields.nameOf(way, session), "credit"));
            }
            Canvas canvas = new Canvas();
            CanvasPainter.show(RibSectionDrawing.draw(system, profile.thickness(), way, medium, SECTION_WIDTH), canvas);
            drawings.getChildren().add(canvas);
        }
    }

    private Node heads() {
        Button button = Controls.button("add-heads", session.text("add.heads"), Feather.PLUS, () -> {
            List<Zone> heads = SolidHeads.of(session.calculation());
            session.restructure(
                    draft -> heads.forEach(head -> draft.insert(DraftPaths.ZONES, draft.size(DraftPaths.ZONES), head)));
        });
        Controls.explain(button, session.text("hint.heads"));
        button.managedProperty().bind(button.visibleProperty());
        form.onRefresh(() -> {
            button.setVisible(!SolidHeads.lacking(session.calculation()).isEmpty());
            button.setDisable(!session.draftIsValid());
        });
        return button;
    }

    private List<Node> joists() {
        VBox choices = Controls.column(joistWay(), filler(), height());
        choices.getStyleClass().add("joists");
        return List.of(choices, depth());
    }

    private Node joistWay() {
        return form.choice(
                "joistWay", DraftPaths.JOIST_WAY, List.of(Axis.values()), Words::of, way -> Text.named("ways", way));
    }

    private Node height() {
        return catalogue(
                "latticeHeight",
                Products.HEIGHTS,
                () -> floor().ribbedProfile().map(profile -> Products.Height.of(profile.thickness(), profile.flange())),
                DraftFloor::use);
    }

    /** A block of a listed size but of another weight is not the listed one. */
    private Node filler() {
        return catalogue(
                "filler",
                Products.FILLERS,
                () -> session.draft()
                        .system()
                        .filter(FloorSystem.Joists.class::isInstance)
                        .map(joists -> Products.Filler.of((FloorSystem.Joists) joists))
                        .filter(own ->
                                Products.FILLERS.stream().anyMatch(listed -> listed.unitWeight() == own.unitWeight())),
                DraftFloor::use);
    }

    private List<Node> ribbed() {
        ComboBox<List<Axis>> ways = form.choice(
                DraftPaths.RIBS,
                WAYS,
                option -> option.size() > 1 ? Text.of("ways.both") : Text.named("ways", option.get(0)),
                () -> floor().ways(),
                option -> session.restructure(draft -> new DraftFloor(draft).setWays(option)));
        Node mould = catalogue(
                "mould",
                Products.MOULDS,
                () -> floor().ribbedProfile().flatMap(SystemFields::mouldOf),
                DraftFloor::use);
        mould.getStyleClass().add("moulds");
        List<Node> rows =
                new ArrayList<>(List.of(form.labelled("ribWays", DraftPaths.RIBS, null, List.of(Form.plain(ways)))));
        if (floor().ways().size() > 1) {
            rows.add(form.choice("ribTorsion", DraftPaths.TORSION, FloorSystem.Torsion.class, "ribTorsion"));
        }
        rows.addAll(List.of(mould, new RibFields(form).flange(), depth()));
        return rows;
    }

    /** One-way moulds leave the same ribs as the square ones. */
    private static Optional<Products.Mould> mouldOf(Profile profile) {
        List<Axis> ways = profile.ways();
        Map<Axis, Rib> both = Map.of(Axis.X, profile.rib(ways.get(0)), Axis.Y, profile.rib(ways.get(ways.size() - 1)));
        return Products.mouldOf(new Profile(profile.thickness(), profile.flange(), both, 0, false));
    }

    private Node depth() {
        Supplier<Optional<Double>> last = form.lastSound(() -> floor().depth());
        return form.followedBy(
                draft ->
                        last.get().ifPresent(old -> floor().depth().ifPresent(depth -> floor().levelZones(old, depth))),
                () -> form.number("depth", DraftPaths.THICKNESS, Range.THICKNESS));
    }

    /** A product that is not listed still shows by its name, and sizes that name none as the user's own. */
    private <T extends Text> Node catalogue(
            String key, List<T> listed, Supplier<Optional<T>> current, BiConsumer<DraftFloor, T> use) {
        Function<T, String> naming = product -> product.in(session.language());
        List<String> names = listed.stream().map(naming).toList();
        String path = DraftPaths.SYSTEM + "." + key;
        ComboBox<String> box = form.choice(
                path,
                names,
                Text::literal,
                () -> current.get().map(naming).orElse(session.text("form.ownSizes")),
                name -> {
                    if (names.contains(name)) {
                        session.edit("", draft -> use.accept(new DraftFloor(draft), listed.get(names.indexOf(name))));
                    }
                });
        return form.labelled(key, path, null, List.of(Form.plain(box)));
    }

    private DraftFloor floor() {
        return new DraftFloor(session.draft());
    }
}
