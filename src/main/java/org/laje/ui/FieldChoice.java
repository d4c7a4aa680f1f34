package org.laje.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.laje.calculation.Calculation;
import org.laje.calculation.Cases;
import org.laje.calculation.LoadCase;
import org.laje.drawing.FieldPlot;
import org.laje.drawing.Plot;
import org.laje.plate.Field;

/** The two boxes that choose a field for one view, and the load case for all of them. */
final class FieldChoice {
    final HBox root;

    private final Session session;
    private final ComboBox<Plot.Contoured> fields;
    private final Map<LoadCase, String> names = new LinkedHashMap<>();
    private final ComboBox<LoadCase> cases = Controls.choice(List.of(), loadCase -> names.getOrDefault(loadCase, ""));
    private boolean listing;

    /** All that a field depends on, taken on the JavaFX thread to be solved off it. */
    record Request(Calculation calculation, LoadCase loadCase, Plot.Contoured plot) {
        FieldPlot solve() {
            return plot.contours(calculation, () -> calculation.cases().solution(loadCase));
        }
    }

    FieldChoice(Session session, String prefix, Field first) {
        this.session = session;
        this.fields = Controls.choice(
                Plot.all().stream()
                        .filter(Plot.Contoured.class::isInstance)
                        .map(Plot.Contoured.class::cast)
                        .toList(),
                plot -> plot.title().in(session.language()));
        this.root = Controls.row(fields, cases);
        fields.setId(prefix + "-field");
        fields.setAccessibleText(session.text("views.field"));
        fields.setValue(new Plot.OfField(first));
        fields.setPrefWidth(270);
        cases.setId(prefix + "-case");
        cases.setAccessibleText(session.text("column.case"));
        cases.setTooltip(Controls.tooltip(session.text("hint.case")));
        cases.setPrefWidth(210);
        // The steel comes from the ultimate envelope, whichever case is chosen.
        cases.visibleProperty().bind(fields.valueProperty().map(plot -> plot instanceof Plot.OfField));
        listCases();
        session.on(Session.Event.RESULTS, this::listCases);
        cases.valueProperty().addListener((property, old, chosen) -> {
            if (!listing && chosen != null) {
                session.setLoadCase(chosen);
            }
        });
    }

    Request request() {
        return new Request(session.calculation(), session.loadCase(), fields.getValue());
    }

    void onField(Runnable action) {
        fields.valueProperty().addListener((property, old, chosen) -> action.run());
    }

    private void listCases() {
        Cases all = session.calculation().cases();
        Map<LoadCase, String> now = new LinkedHashMap<>();
        all.all().forEach(loadCase -> now.put(loadCase, all.title(loadCase).in(session.language())));
        listing = true;
        if (!now.equals(names)) {
            names.clear();
            names.putAll(now);
            cases.setValue(null);
            cases.getItems().setAll(now.keySet());
        }
        cases.setValue(session.loadCase());
        listing = false;
    }
}
