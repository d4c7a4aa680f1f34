package org.laje.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.laje.calculation.Calculation;
import org.laje.calculation.FrameCheck;
import org.laje.calculation.HandCheck;
import org.laje.document.HandSection;
import org.laje.document.PoissonSection;
import org.laje.drawing.Medium;
import org.laje.file.DraftPaths;
import org.laje.hand.ElasticMethod;
import org.laje.model.limits.Range;
import org.laje.text.Words;
import org.laje.ui.form.Form;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.DocumentView;
import org.laje.ui.widgets.Tabs;

/** The hand methods beside the plate solution, one method's working, a student's own results, and the Poisson study. */
public final class HandTab {
    private static final String POISSON = "poisson";

    private HandTab() {}

    public static Tabs.Content of(Session session, Medium medium) {
        Map<String, String> titles = new LinkedHashMap<>();
        HandCheck.METHODS.forEach(id -> titles.put(id, session.text("method." + id)));
        titles.put(POISSON, session.text("poisson.title"));
        ComboBox<String> topic = Controls.choice(topics(session.calculation()), id -> titles.getOrDefault(id, id));
        topic.setId("hand-topic");
        topic.setValue(usual(session.calculation()));
        topic.setAccessibleText(session.text("hand.show"));
        DocumentView view = new DocumentView(session, medium, "hand", () -> {
            Calculation calculation = session.calculation();
            if (!topic.getItems().equals(topics(calculation))) {
                String next = POISSON.equals(topic.getValue()) ? POISSON : usual(calculation);
                topic.getItems().setAll(topics(calculation));
                topic.setValue(next);
            }
            String chosen = Objects.requireNonNullElse(topic.getValue(), usual(calculation));
            return () -> chosen.equals(POISSON)
                    ? PoissonSection.of(calculation)
                    : HandSection.of(calculation, chosen::equals);
        });
        topic.valueProperty().addListener((property, old, chosen) -> view.pane.refresh());
        Form form = Form.standing(session);
        Node terms = Controls.column(
                Controls.row(Controls.growing(Controls.label(session.text("hand.show"))), topic),
                form.optionalNumber(
                        "navierTerms", DraftPaths.NAVIER_TERMS, Range.TERMS, () -> session.text("common.automatic")),
                form.optionalNumber("ritzTerms", DraftPaths.RITZ_TERMS, Range.TERMS, () -> "1"));
        Node own = Controls.column(
                form.optionalNumber("ownMx", DraftPaths.OWN_MX, Range.MOMENT, () -> ""),
                form.optionalNumber("ownMy", DraftPaths.OWN_MY, Range.MOMENT, () -> ""),
                form.optionalNumber("ownW", DraftPaths.OWN_DEFLECTION, Range.DEFLECTION, () -> ""));
        form.refresh();
        return Tabs.Content.under(Controls.columns(terms, own), view.pane);
    }

    private static List<String> topics(Calculation calculation) {
        return Stream.concat(calculation.handCheck().methods().stream(), Stream.of(POISSON))
                .toList();
    }

    private static String usual(Calculation calculation) {
        HandCheck check = calculation.handCheck();
        return Stream.of(
                        Stream.of(FrameCheck.ID),
                        check.closedForm().map(Words::of).stream(),
                        Stream.of(ElasticMethod.BARES, ElasticMethod.GRASHOF, ElasticMethod.STRIP)
                                .map(Words::of))
                .flatMap(ids -> ids)
                .filter(check.methods()::contains)
                .findFirst()
                .orElseThrow();
    }
}
