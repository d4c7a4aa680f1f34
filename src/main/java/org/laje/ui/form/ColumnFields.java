package org.laje.ui.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.laje.file.DraftMember;
import org.laje.geometry.Point;
import org.laje.model.limits.Range;
import org.laje.plate.Joint;
import org.laje.plate.Plate;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftColumn;
import org.laje.ui.widgets.Controls;

/** The section of one column, and how it is joined to the slab. */
final class ColumnFields {
    /** Of two fixed storeys of 3 m with a section of 30 × 30 cm, roughly. */
    private static final Point USUAL_STIFFNESS = new Point(45_000, 45_000);

    private final Form form;
    private final Session session;
    private final int index;

    ColumnFields(Form form, int index) {
        this.form = form;
        this.session = form.session;
        this.index = index;
    }

    List<Node> build() {
        DraftColumn column = column();
        List<Node> rows = new ArrayList<>();
        // A column that takes moment must have a section.
        rows.add(choice(
                "columnSection",
                "section",
                Arrays.stream(DraftColumn.Profile.values())
                        .filter(profile ->
                                profile != DraftColumn.Profile.NONE || column.fixity() == DraftColumn.Fixity.PINNED)
                        .toList(),
                profile -> Text.named("profile", profile),
                DraftColumn::profile,
                DraftColumn::setProfile));
        if (column.profile() == DraftColumn.Profile.ROUND) {
            rows.add(form.number("diameter", column.path(DraftMember.COLUMN_DIAMETER), Range.FOOTPRINT));
        } else if (column.profile() == DraftColumn.Profile.RECTANGULAR) {
            rows.add(form.pair("size", column.path(DraftMember.SIZE), Range.FOOTPRINT));
        }
        rows.add(choice(
                "fixity",
                "fixity",
                List.of(DraftColumn.Fixity.values()),
                fixity -> Text.named("fixity", fixity),
                DraftColumn::fixity,
                this::setFixity));
        if (column.fixity() == DraftColumn.Fixity.GIVEN) {
            rows.add(form.pair("columnStiffness", column.path(DraftMember.COLUMN_STIFFNESS), Range.COLUMN_SPRING));
        } else if (column.fixity() == DraftColumn.Fixity.STOREYS) {
            addStorey("below", DraftMember.BELOW, rows);
            addStorey("above", DraftMember.ABOVE, rows);
            Label note = Controls.paragraph("", "credit");
            form.onRefresh(() -> note.setText(stiffness()
                    .map(k -> session.text(
                            "pane.columns.stiffness", Unit.KNM_RAD.digits(k.x()), Unit.KNM_RAD.result(k.y())))
                    .orElse(" ")));
            rows.add(note);
        }
        return rows;
    }

    private void addStorey(String key, DraftMember storey, List<Node> rows) {
        rows.add(choice(
                key,
                key + "-end",
                List.of(DraftColumn.Lift.values()),
                lift -> Text.named("lift", lift),
                column -> column.lift(storey),
                (column, lift) -> column.setLift(storey, lift)));
        if (column().lift(storey) != DraftColumn.Lift.NONE) {
            Node height = form.number(key + ".height", DraftMember.HEIGHT.of(column().path(storey)), Range.STOREY);
            height.getStyleClass().add("indented");
            rows.add(height);
        }
    }

    /** A typed stiffness starts from that of the storeys. */
    private void setFixity(DraftColumn column, DraftColumn.Fixity fixity) {
        switch (fixity) {
            case PINNED -> column.pin();
            case STOREYS -> column.useStoreys();
            case GIVEN ->
                column.useStiffness(stiffness()
                        .map(k -> new Point(Math.rint(k.x()), Math.rint(k.y())))
                        .orElse(USUAL_STIFFNESS));
        }
    }

    /** That of the analysis, while the draft is sound. */
    private Optional<Point> stiffness() {
        Plate plate = session.calculation().plate();
        return plate.joints().stream()
                .filter(joint -> session.draftIsValid()
                        && index < plate.columns().size()
                        && joint.at().coincides(plate.columns().get(index)))
                .map(Joint::stiffness)
                .findFirst();
    }

    private <T> Node choice(
            String key,
            String part,
            List<T> options,
            Function<T, Text> naming,
            Function<DraftColumn, T> current,
            BiConsumer<DraftColumn, T> choose) {
        String path = column().path() + "." + part;
        return form.labelled(
                key,
                path,
                null,
                List.of(Form.plain(form.choice(
                        path,
                        options,
                        naming,
                        () -> current.apply(column()),
                        option ->
                                session.restructure(draft -> choose.accept(new DraftColumn(draft, index), option))))));
    }

    private DraftColumn column() {
        return new DraftColumn(session.draft(), index);
    }
}
