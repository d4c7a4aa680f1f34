package org.laje.ui.results;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.drawing.field.FieldPlot;
import org.laje.drawing.field.OfferedPlots;
import org.laje.drawing.field.Plot;
import org.laje.model.system.FloorSystem;
import org.laje.plate.Field;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;

/** The two boxes that choose a field for one view, and the load case for all of them. */
final class FieldChoice {
    final HBox root;

    private final Session session;

    private final ComboBox<Plot.Contoured> fields;
    private boolean relisting;

    /** All that a field depends on, taken on the JavaFX thread to be solved off it. */
    record Request(Calculation calculation, LoadCase loadCase, Plot.Contoured plot) {
        FieldPlot solve() {
            return plot.contours(calculation, () -> calculation.cases().solution(loadCase));
        }
    }

    FieldChoice(Session session, String prefix, Field first) {
        this.session = session;
        Plot.OfField usual = new Plot.OfField(first);
        this.fields = Controls.choice(offered(), plot -> plot.title().in(session.language()));
        ComboBox<LoadCase> cases = CaseChooser.of(session, prefix + "-case");
        this.root = Controls.row(fields, cases);
        fields.setId(prefix + "-field");
        fields.setAccessibleText(session.text("views.field"));
        fields.setValue(OfferedPlots.suits(usual, system()) ? usual : OfferedPlots.moment(system()));
        fields.setPrefWidth(270);
        // The steel comes from the ultimate envelope, whichever case is chosen.
        cases.visibleProperty().bind(fields.valueProperty().map(plot -> plot instanceof Plot.OfField));
    }

    /** The list follows the kind of slab. */
    Request request() {
        List<Plot.Contoured> offered = offered();
        if (!fields.getItems().equals(offered)) {
            Plot.Contoured chosen =
                    offered.contains(fields.getValue()) ? fields.getValue() : OfferedPlots.moment(system());
            relisting = true;
            fields.getItems().setAll(offered);
            fields.setValue(chosen);
            relisting = false;
        }
        return new Request(session.calculation(), session.loadCase(), fields.getValue());
    }

    void onField(Runnable action) {
        fields.valueProperty().addListener((property, old, chosen) -> {
            if (!relisting) {
                action.run();
            }
        });
    }

    private List<Plot.Contoured> offered() {
        return Plot.all().stream()
                .filter(plot -> plot instanceof Plot.Contoured && OfferedPlots.suits(plot, system()))
                .map(Plot.Contoured.class::cast)
                .toList();
    }

    private FloorSystem system() {
        return session.calculation().slab().system();
    }
}
