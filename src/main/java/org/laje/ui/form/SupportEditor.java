package org.laje.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.laje.file.Draft;
import org.laje.file.DraftMember;
import org.laje.model.limits.Range;
import org.laje.model.structure.Support;
import org.laje.text.Text;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;

/** Chooses how one side or inner line is held, with the figures that the choice needs. */
public final class SupportEditor {
    private SupportEditor() {}

    /** The kinds on offer, each with a likely start. */
    public enum Kind {
        SIMPLE,
        CLAMPED,
        FREE,
        SPRING,
        SECTION,
        BEAM;

        public Support start() {
            return switch (this) {
                case SIMPLE, CLAMPED, FREE -> Support.Plain.valueOf(name());
                case SPRING -> new Support.Spring(5000);
                case SECTION -> new Support.BeamSection(0.2, 0.5, Support.BeamSection.USUAL_TORSION_SHARE, true, true);
                case BEAM -> new Support.Beam(50_000, 0);
            };
        }

        public static Kind at(Draft draft, String path) {
            if (draft.has(DraftMember.TYPE.of(path))) {
                return draft.word(DraftMember.TYPE.of(path)).equals("spring")
                        ? SPRING
                        : draft.has(DraftMember.BEAM_WIDTH.of(path)) ? SECTION : BEAM;
            }
            // The side of an opening is free unless it says otherwise.
            return draft.has(path) ? valueOf(draft.word(path).toUpperCase(Locale.ROOT)) : FREE;
        }
    }

    static Node of(Form form, String name, String path, boolean mayBeFree) {
        Session session = form.session;
        List<Kind> kinds = Arrays.stream(Kind.values())
                .filter(kind -> mayBeFree || kind != Kind.FREE)
                .toList();
        ComboBox<Kind> box = form.choice(
                path,
                kinds,
                kind -> Text.named("support", kind),
                () -> Kind.at(session.draft(), path),
                kind -> session.restructure(draft -> draft.set(path, kind.start())));
        Controls.explain(box, session.text("hint.support"));
        VBox editor = Controls.column(form.row(name, path, null, List.of(Form.plain(box))));
        List<Node> figures = form.ownedBy(name, () -> switch (Kind.at(session.draft(), path)) {
            case SIMPLE, CLAMPED, FREE -> List.of();
            case SPRING -> List.of(form.number("spring", DraftMember.SPRING_STIFFNESS.of(path), Range.SPRING));
            case SECTION ->
                List.of(
                        form.number("beamWidth", DraftMember.BEAM_WIDTH.of(path), Range.SECTION),
                        form.number("beamDepth", DraftMember.BEAM_DEPTH.of(path), Range.SECTION),
                        form.number("torsionShare", DraftMember.TORSION_SHARE.of(path), Range.SHARE),
                        form.flag("beamWeight", DraftMember.BEAM_WEIGHT.of(path)),
                        form.flag("beamFlange", DraftMember.BEAM_FLANGE.of(path)));
            case BEAM ->
                List.of(
                        form.number("EI", DraftMember.BENDING_STIFFNESS.of(path), Range.BENDING_STIFFNESS),
                        form.number("GJ", DraftMember.TORSION_STIFFNESS.of(path), Range.TORSION_STIFFNESS));
        });
        figures.forEach(figure -> figure.getStyleClass().add("indented"));
        editor.getChildren().addAll(figures);
        return editor;
    }
}
