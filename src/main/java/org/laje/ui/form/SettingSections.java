package org.laje.ui.form;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.model.Aggregate;
import org.laje.model.Slab;
import org.laje.model.limits.Range;
import org.laje.model.load.Occupancy;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.section.Strengths;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;

/** The sections that are plain lists of settings: concrete, combinations and the title block. */
final class SettingSections {

    private SettingSections() {}

    static Node concrete(Form form) {
        Session session = form.session;
        return Controls.column(
                form.number("fck", DraftPaths.FCK, Range.STRENGTH),
                form.choice("aggregate", DraftPaths.AGGREGATE, Aggregate.class, "aggregate"),
                form.optionalNumber(
                        "E",
                        DraftPaths.MODULUS,
                        Range.MODULUS,
                        () -> Unit.GPA
                                .digits(session.calculation().modulus().base())
                                .in(session.language())),
                form.optionalNumber(
                        "fctm",
                        DraftPaths.TENSILE_STRENGTH,
                        Range.TENSILE_STRENGTH,
                        () -> usualTensileStrength(session)),
                form.number("nu", DraftPaths.POISSON, Range.POISSON),
                poissonSlider(form),
                form.number("unitWeight", DraftPaths.UNIT_WEIGHT, Range.UNIT_WEIGHT));
    }

    static Node combinations(Form form) {
        VBox box = Controls.column(
                form.number("gammaG", DraftPaths.GAMMA_G, Range.GAMMA),
                form.number("gammaQ", DraftPaths.GAMMA_Q, Range.GAMMA));
        for (Occupancy use : Occupancy.values()) {
            String path = DraftPaths.psiFactors(use);
            box.getChildren()
                    .add(form.row(
                            form.session.text("field.psi", Text.named("occupancy", use)),
                            path,
                            "",
                            List.of(
                                    form.input(List.of(DraftMember.PSI_1.of(path)), Range.SHARE, true),
                                    form.input(List.of(DraftMember.PSI_2.of(path)), Range.SHARE, true))));
        }
        return box;
    }

    static Node titleBlock(Form form) {
        return Controls.column(
                form.text("project", DraftPaths.PROJECT),
                form.text("author", DraftPaths.AUTHOR),
                form.text("registration", DraftPaths.REGISTRATION),
                form.text("date", DraftPaths.DATE),
                form.text("revision", DraftPaths.REVISION));
    }

    private static String usualTensileStrength(Session session) {
        Slab slab = session.calculation().slab();
        DesignOptions options = slab.options().design();
        return session.language()
                .fixed(
                        new Strengths(slab.material().fck(), options.steel(), options.edition())
                                .fctm()
                                .value(),
                        2);
    }

    private static Slider poissonSlider(Form form) {
        Slider slider = new Slider(0, 0.49, 0);
        slider.setId("nu-slider");
        slider.setBlockIncrement(0.01);
        slider.setAccessibleText(form.name("nu"));
        form.onRefresh(() -> {
            if (!slider.isValueChanging()) {
                slider.setValue(form.session.calculation().slab().material().nu());
            }
        });
        slider.valueProperty()
                .addListener((property, old, value) -> form.byUser(() -> form.session.edit(
                        DraftPaths.POISSON,
                        draft -> draft.set(DraftPaths.POISSON, Math.round(100 * value.doubleValue()) / 100.0))));
        return slider;
    }
}
