package org.laje.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.laje.calculation.Calculation;
import org.laje.document.BarSection;
import org.laje.document.DesignSection;
import org.laje.document.PunchingSection;
import org.laje.document.Summary;
import org.laje.document.ribs.RibSchedule;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.chart.UseBars;
import org.laje.formula.Check;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.CanvasPainter;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.ResultPane;

/** The verdict and each check's use ratio, at the head of the results panel. It has its own lane: it may take much longer. */
final class VerdictView {
    private static final double WIDTH = 236;
    private static final Duration UNTIL_SLOW = Duration.millis(300);

    final StackPane root;

    final ResultPane pane;

    private final Session session;
    private final Medium medium;
    private final Label verdict = Controls.paragraph("", "verdict");
    private final Label advice = Controls.paragraph("", "credit");
    private final Canvas bars = new Canvas();
    private final Label steel = Controls.paragraph("", "credit");

    /** Covers the faded verdict of the last slab while this one's is awaited. */
    private final Label waiting;

    private final PauseTransition untilSlow = new PauseTransition(UNTIL_SLOW);

    private record Shown(Check.Status status, String advice, Drawing bars, String steel) {}

    VerdictView(Session session, Medium medium) {
        this.session = session;
        this.medium = medium;
        this.pane = new ResultPane(session, Controls.column(verdict, advice, bars, steel), this::update);
        pane.root.setMinHeight(Region.USE_PREF_SIZE);
        verdict.setId("verdict");
        advice.setId("advice");
        verdict.setMaxWidth(Double.MAX_VALUE);
        bars.setId("use-bars");
        this.waiting = Controls.label(session.text("common.calculating"), "verdict", "waiting");
        this.root = new StackPane(pane.root, waiting);
        root.setMinHeight(Region.USE_PREF_SIZE);
        StackPane.setAlignment(waiting, Pos.TOP_LEFT);
        waiting.setId("verdict-waiting");
        waiting.setVisible(false);
        // The pane's own spinner stands at its right.
        waiting.setPrefWidth(WIDTH - 44);
        untilSlow.setOnFinished(event -> waiting.setVisible(true));
        pane.busy.addListener((property, old, busy) -> {
            if (!busy) {
                stopWaiting();
            }
        });
    }

    /** The verdict shows first; the advice follows, since it designs the slab again several times. */
    private void update() {
        Calculation calculation = session.calculation();
        Language language = session.language();
        untilSlow.play();
        pane.lane.<Shown>stream(
                publish -> {
                    Check.Status status = calculation.verdict();
                    List<Check> all = DesignSection.keyChecks(calculation.design());
                    List<Check> few = Summary.fewOfEachKind(all);
                    Drawing ratios = UseBars.draw(few, medium, WIDTH);
                    String quantities = (few.size() < all.size()
                                    ? language.text("verdict.fewOfEach", few.size(), all.size()) + "\n"
                                    : "")
                            + calculation
                                    .design()
                                    .ribs()
                                    .map(ribs -> RibSchedule.brief(ribs).in(language) + "\n")
                                    .orElse("")
                            + BarSection.quantities(calculation.design().schedule())
                                    .in(language);
                    Optional<Check> first = calculation.checks().stream()
                            .filter(check -> check.status() == status && status != Check.Status.PASS)
                            .findFirst();
                    if (status == Check.Status.FAIL) {
                        publish.accept(new Shown(
                                status,
                                language.text(
                                        "design.advice", first.orElseThrow().title(), Text.of("advice.searching")),
                                ratios,
                                quantities));
                    }
                    publish.accept(new Shown(
                            status,
                            first.map(check -> DesignSection.advice(calculation, check))
                                    .or(() -> reinforcementRequired(calculation))
                                    .map(text -> text.in(language))
                                    .orElse(""),
                            ratios,
                            quantities));
                },
                this::show);
    }

    private static Optional<Text> reinforcementRequired(Calculation calculation) {
        List<Text> needs = Stream.of(PunchingSection.required(calculation), RibSchedule.stirrupsRequired(calculation))
                .flatMap(Optional::stream)
                .toList();
        return needs.isEmpty() ? Optional.empty() : Optional.of(Text.joined(" ", needs));
    }

    private void stopWaiting() {
        untilSlow.stop();
        waiting.setVisible(false);
    }

    private void show(Shown shown) {
        stopWaiting();
        verdict.setText(Text.named("verdict.short", shown.status).in(session.language()));
        verdict.pseudoClassStateChanged(Styles.STATE_DANGER, shown.status == Check.Status.FAIL);
        verdict.pseudoClassStateChanged(Styles.STATE_WARNING, shown.status == Check.Status.INCOMPLETE);
        advice.setText(shown.advice);
        steel.setText(shown.steel);
        CanvasPainter.show(shown.bars, bars);
        pane.markCurrent();
    }
}
