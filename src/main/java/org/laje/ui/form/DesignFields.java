package org.laje.ui.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.laje.calculation.Build;
import org.laje.calculation.Calculation;
import org.laje.calculation.OwnBars;
import org.laje.calculation.thinnest.ThicknessSearch;
import org.laje.document.cracking.DeflectionAccount;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.model.limits.Range;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.FireOptions;
import org.laje.model.options.Steel;
import org.laje.nbr6118.GeneralChecks;
import org.laje.nbr6118.service.MethodChoice;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;
import org.laje.ui.session.Jobs;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftFloor;
import org.laje.ui.widgets.Controls;

/** The inputs of the design: the code's choices, the thickness search, and the user's own bars. */
final class DesignFields {
    private DesignFields() {}

    static Node choices(Form form) {
        Session session = form.session;
        return Controls.column(
                form.choice(
                        "designCode",
                        DraftPaths.DESIGN_CODE,
                        List.of(DesignOptions.Edition.values()),
                        DesignOptions.Edition::year,
                        edition -> Text.literal(edition.title())),
                form.choice("slabUse", DraftPaths.SLAB_USE, DesignOptions.Use.class, "use"),
                form.choice(
                        "exposure",
                        DraftPaths.EXPOSURE,
                        List.of(DesignOptions.Exposure.values()),
                        Enum::name,
                        exposure -> Text.named("exposure", exposure)),
                form.optionalNumber(
                        "cover",
                        DraftPaths.COVER,
                        Range.COVER,
                        () -> session.language()
                                .number(Unit.CM.fromBase(session.calculation().cover()))),
                form.choice(
                        "steel",
                        DraftPaths.STEEL,
                        List.of(Steel.values()),
                        Steel::title,
                        steel -> Text.literal(steel.title())),
                form.choice("reinforcement", DraftPaths.REINFORCEMENT, DesignOptions.Supply.class, "reinforcement"),
                form.choice(
                        "punchingSteel",
                        DraftPaths.PUNCHING_STEEL,
                        DesignOptions.PunchingSteel.class,
                        "punchingChoice"),
                form.choice("basis", DraftPaths.BASIS, DesignOptions.Basis.class, "basis"),
                form.choice("walls", DraftPaths.WALLS, DesignOptions.Walls.class, "walls"),
                deflectionMethod(form),
                form.number("loadAge", DraftPaths.LOAD_AGE, Range.AGE),
                form.choice("crackingUnder", DraftPaths.CRACKING_UNDER, DesignOptions.Cracking.class, "cracking"),
                form.optionalNumber("precamber", DraftPaths.PRECAMBER, Range.PRECAMBER, () -> "0"),
                form.optionalNumber(
                        "criticalFrequency",
                        DraftPaths.CRITICAL_FREQUENCY,
                        Range.FREQUENCY,
                        () -> session.text("common.automatic")),
                form.choice(
                        "fireTime",
                        DraftPaths.FIRE_TIME,
                        Stream.concat(Stream.of(""), FireOptions.TIMES.stream().map(String::valueOf))
                                .toList(),
                        time -> time,
                        time -> time.isEmpty() ? Text.of("fire.notChecked") : Text.literal(time + " min")),
                form.flag("fireLoadBearingOnly", DraftPaths.FIRE_LOAD_BEARING_ONLY));
    }

    /** A file that names none shows the one that it gets, and names none until another is chosen. */
    private static Node deflectionMethod(Form form) {
        Session session = form.session;
        String path = DraftPaths.DEFLECTION_METHOD;
        List<DesignOptions.DeflectionMethod> methods = List.of(
                DesignOptions.DeflectionMethod.AUTO,
                DesignOptions.DeflectionMethod.BRANSON,
                DesignOptions.DeflectionMethod.NONLINEAR);
        Supplier<DesignOptions.DeflectionMethod> used =
                () -> MethodChoice.of(session.calculation().slab());
        ComboBox<DesignOptions.DeflectionMethod> box = form.choice(
                path,
                methods,
                DeflectionAccount::methodName,
                () -> methods.stream()
                        .filter(method ->
                                Words.of(method).equals(session.draft().word(path)))
                        .findFirst()
                        .orElseGet(used),
                method -> session.restructure(draft -> draft.set(path, Words.of(method))));
        Label chosen = Controls.paragraph("", "credit");
        chosen.setId("deflection-method-used");
        chosen.visibleProperty().bind(box.valueProperty().isEqualTo(DesignOptions.DeflectionMethod.AUTO));
        chosen.managedProperty().bind(chosen.visibleProperty());
        form.onRefresh(
                () -> chosen.setText(session.text("deflectionMethod.used", DeflectionAccount.methodName(used.get()))));
        return new VBox(form.labelled("deflectionMethod", path, null, List.of(Form.plain(box))), chosen);
    }

    /** Each can only make the studs or stirrups closer, more or weaker than the code allows. */
    static Node studs(Form form) {
        Supplier<String> automatic = () -> form.session.text("common.automatic");
        return Controls.column(
                Controls.paragraph(form.session.text("design.ownStuds"), "credit"),
                form.optionalNumber("studRings", DraftPaths.STUD_RINGS, Range.RINGS, automatic),
                form.optionalNumber("studFirst", DraftPaths.STUD_FIRST, Range.SPACING, automatic),
                form.optionalNumber("studSpacing", DraftPaths.STUD_SPACING, Range.SPACING, automatic),
                form.optionalNumber("studDiameter", DraftPaths.STUD_DIAMETER, Range.DIAMETER, automatic),
                form.optionalNumber("studStress", DraftPaths.STUD_STRESS, Range.STUD_STRESS, automatic));
    }

    /** A solid slab's first guess, and the action that finds the thinnest slab that passes. */
    static Node thickness(Form form, Jobs.Lane lane, Node... aboveNote) {
        Session session = form.session;
        Label note = Controls.paragraph("", "credit");
        note.setId("thickness-note");

        Button search = Controls.button("thinnest", session.text("design.thinnest"), Feather.MINIMIZE_2, () -> {
            Calculation calculation = session.calculation();
            note.setText(session.text("common.searching"));
            lane.run(() -> ThicknessSearch.thinnest(calculation), found -> {
                if (session.draftIsValid() && calculation.equals(session.calculation())) {
                    found.ifPresent(slab -> session.edit("", draft -> new DraftFloor(draft).buildAs(slab)));
                    note.setText(session.text(
                            found.isPresent()
                                    ? OwnBars.layers(calculation.slab()).isEmpty()
                                            ? "design.thinnest.found"
                                            : "design.thinnest.reset"
                                    : "design.thinnest.none",
                            Build.of(session.calculation().slab()).depthOrName()));
                }
            });
        });
        form.onRefresh(() -> {
            Calculation calculation = session.calculation();
            search.setDisable(!session.draftIsValid());
            note.setText(
                    session.draft().isSolid()
                            ? session.text("design.guess", Unit.CM.given(GeneralChecks.firstGuess(calculation.basis())))
                            : "");
        });
        Controls.explain(search, session.text("hint.thinnest"));
        VBox notes = new VBox(aboveNote);
        notes.getChildren().add(note);
        notes.setAlignment(Pos.CENTER_LEFT);
        return Controls.row(Controls.growing(notes), search);
    }

    /** A row for each layer. Whatever is left blank is chosen by the program. */
    static Node layers(Form form) {
        Map<DraftMember, Range> columns = new LinkedHashMap<>();
        columns.put(DraftMember.DIAMETER, Range.DIAMETER);
        columns.put(DraftMember.SPACING, Range.SPACING);
        columns.put(DraftMember.STEEL_AREA, Range.STEEL_AREA);
        columns.put(DraftMember.EFFECTIVE_DEPTH, Range.DEPTH);
        HBox headings = Controls.row(Controls.spacer());
        Stream.of("∅ mm", "c/ cm", "As cm²/m", "d cm")
                .map(text -> Controls.label(text, "credit", "layer-heading"))
                .forEach(headings.getChildren()::add);
        VBox box = Controls.column(Controls.paragraph(form.session.text("design.ownBars"), "credit"), headings);
        for (BarLayer layer : BarLayer.values()) {
            String path = DraftPaths.barLayer(layer);
            List<FormSlots.Input> inputs = columns.entrySet().stream()
                    .map(column -> form.input(List.of(column.getKey().of(path)), column.getValue(), false))
                    .toList();
            inputs.forEach(input -> input.control().getStyleClass().add("narrow"));
            box.getChildren().add(form.row(layer.title().in(form.session.language()), path, null, inputs));
        }
        return box;
    }
}
