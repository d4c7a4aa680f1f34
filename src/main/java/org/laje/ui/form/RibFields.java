package org.laje.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.limits.Range;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.LatticeType;
import org.laje.model.system.Products;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftFloor;
import org.laje.ui.widgets.Controls;

/** The sizes that a catalogue sets, free to be typed, and the options of one-way ribs. */
final class RibFields {
    private final Form form;
    private final Session session;

    RibFields(Form form) {
        this.form = form;
        this.session = form.session;
    }

    static String nameOf(Axis way, Session session) {
        return session.text("form.ribsAlong", Words.of(way));
    }

    Node build() {
        VBox box = Controls.column();
        List<Axis> ways = floor().ways();
        boolean joists = session.draft().systemType() == FloorSystem.Type.LATTICE;
        if (joists) {
            box.getChildren()
                    .addAll(
                            lattice(),
                            flange(),
                            base(),
                            form.number("ribSpacing", DraftPaths.JOIST_SPACING, Range.RIB_SPACING));
        } else {
            ways.forEach(way -> box.getChildren().add(sizes(way)));
        }
        if (!ways.isEmpty()) {
            box.getChildren().add(form.number("fillerWeight", DraftPaths.FILLER, Range.FILLER));
        }
        if (ways.size() == 1) {
            box.getChildren()
                    .addAll(
                            form.number(
                                    joists ? "joistsUnderWalls" : "ribsUnderWalls",
                                    DraftPaths.UNDER_WALLS,
                                    Range.SIDE_BY_SIDE),
                            form.flag("continuous", DraftPaths.CONTINUOUS),
                            form.anchor(DraftPaths.CONTINUOUS, form.name("continuous")));
        }
        return box;
    }

    /** The mould or the filler under it keeps its height, so the slab's depth follows. */
    Node flange() {
        Supplier<Optional<Double>> stem =
                form.lastSound(() -> between(floor().depth(), session.draft().number(DraftPaths.FLANGE, Range.FLANGE)));
        return form.followedBy(
                draft -> sum(stem.get(), draft.number(DraftPaths.FLANGE, Range.FLANGE))
                        .ifPresent(floor()::setDepth),
                () -> form.number("flange", DraftPaths.FLANGE, Range.FLANGE));
    }

    /** The filler beside it keeps its width, so the spacing follows. */
    private Node base() {
        Supplier<Optional<Double>> filler = form.lastSound(() -> between(
                session.draft().number(DraftPaths.JOIST_SPACING, Range.RIB_SPACING),
                session.draft().number(DraftPaths.JOIST_BASE, Range.JOIST_BASE)));
        return form.followedBy(
                draft -> sum(filler.get(), draft.number(DraftPaths.JOIST_BASE, Range.JOIST_BASE))
                        .ifPresent(spacing -> floor().setLength(DraftPaths.JOIST_SPACING, spacing)),
                () -> form.number("joistBase", DraftPaths.JOIST_BASE, Range.JOIST_BASE));
    }

    /** Empty unless both are sound. It is negative if the part is the greater. */
    private static Optional<Double> between(Optional<Double> whole, Optional<Double> part) {
        return whole.flatMap(all -> part.map(some -> all - some));
    }

    /** With no rest, the part is being typed to mend that, and the whole must stay. */
    private static Optional<Double> sum(Optional<Double> rest, Optional<Double> part) {
        return rest.filter(some -> some > Point.SAME).flatMap(some -> part.map(other -> some + other));
    }

    private Node lattice() {
        List<String> names = Stream.concat(
                        Stream.of(""), Products.LATTICES.stream().map(LatticeType::name))
                .toList();
        ComboBox<String> box = form.choice(
                DraftPaths.LATTICE,
                names,
                name -> name.isEmpty() ? Text.of("form.anyLattice") : Text.literal(name),
                () -> session.draft().word(DraftPaths.LATTICE),
                name -> session.edit("", draft -> {
                    if (name.isEmpty()) {
                        draft.remove(DraftPaths.LATTICE);
                    } else {
                        draft.set(DraftPaths.LATTICE, name);
                    }
                }));
        return form.labelled("lattice", DraftPaths.LATTICE, null, List.of(Form.plain(box)));
    }

    private Node sizes(Axis way) {
        String ribs = DraftPaths.ribs(way);
        String width = DraftMember.RIB_WIDTH.of(ribs);
        String name = nameOf(way, session);
        VBox card = form.ownedBy(
                name,
                () -> Controls.column(
                        Controls.label(name, Styles.TEXT_BOLD),
                        form.number("ribSpacing", DraftMember.RIB_SPACING.of(ribs), Range.RIB_SPACING),
                        form.number("ribWidth", width, Range.RIB_WIDTH),
                        form.optionalNumber(
                                "ribTopWidth",
                                DraftMember.RIB_TOP_WIDTH.of(ribs),
                                Range.RIB_WIDTH,
                                () -> session.draft().text(width, session.language()))));
        card.getStyleClass().add("entry");
        return card;
    }

    private DraftFloor floor() {
        return new DraftFloor(session.draft());
    }
}
