package org.laje.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.calculation.Warning;
import org.laje.document.CaseSection;
import org.laje.document.ColumnSection;
import org.laje.document.ResultSection;
import org.laje.document.Summary;
import org.laje.document.block.Block;
import org.laje.drawing.Medium;
import org.laje.model.structure.Layout;
import org.laje.plate.PlateSolution;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.ResultPane;
import org.laje.ui.widgets.StatusLine;

/** The key results of the chosen case, at the window's right. The peaks come first, and the slower parts follow. */
public final class ResultsPanel {
    public final ScrollPane root;

    private final ResultPane pane;

    private final Session session;
    private final StatusLine status;
    private final VerdictView verdict;
    private final VBox peaks = Controls.column();
    private final VBox warnings = Controls.column();
    private final VBox comparisons = Controls.column();

    public ResultsPanel(Session session, Medium medium, StatusLine status) {
        this.session = session;
        this.status = status;
        this.pane = new ResultPane(session, Controls.column(warnings, peaks, comparisons), this::update);
        pane.root.setMinHeight(Region.USE_PREF_SIZE);
        this.verdict = new VerdictView(session, medium);
        VBox content = Controls.column(verdict.pane.root, pane.root);
        content.getStyleClass().add("results");
        this.root = Controls.scrolling(content);
        root.getStyleClass().add("results-pane");
    }

    /** Until then, or until an edit, it is empty. */
    public void start() {
        verdict.pane.refresh();
        pane.refresh();
    }

    private void update() {
        Calculation calculation = session.calculation();
        LoadCase loadCase = session.loadCase();
        Language language = session.language();
        status.showChecks("");
        comparisons.setDisable(true);
        pane.lane.<Runnable>stream(
                publish -> {
                    PlateSolution solution = calculation.cases().solution(loadCase);
                    Text title = CaseSection.title(calculation.cases(), loadCase);
                    List<Block.Row> rows = Summary.peaks(solution);
                    List<Block.Row> reactions = Summary.reactions(solution);
                    List<Block.Row> columns = ColumnSection.forces(solution);
                    publish.accept(() -> showPeaks(title, rows, reactions, columns, calculation.layout()));
                    List<Warning> found = Warning.of(calculation, solution);
                    String checks = Summary.checks(solution).in(language);
                    publish.accept(() -> showChecks(found, checks));
                    Map<Text, Block.Table> tables = new LinkedHashMap<>();
                    calculation
                            .comparisons()
                            .forEach(comparison -> tables.put(
                                    Text.named("comparison", comparison.kind()), CaseSection.table(comparison)));
                    publish.accept(() -> showComparisons(tables));
                },
                Runnable::run);
    }

    private void showPeaks(
            Text title, List<Block.Row> rows, List<Block.Row> reactions, List<Block.Row> columns, Layout layout) {
        peaks.getChildren().setAll(heading(title), grid("peaks", rows));
        if (layout.system().onlyWay().isEmpty()) {
            peaks.getChildren().add(Controls.paragraph(session.text("sign.twist.short", "mxy"), "credit"));
        }
        peaks.getChildren().addAll(heading(Text.of("results.reactions")), grid("reactions", reactions));
        if (ResultSection.hasSideSupports(layout)) {
            peaks.getChildren().add(Controls.paragraph(session.text("ribLoads.elastic"), "credit"));
        }
        if (!columns.isEmpty()) {
            peaks.getChildren()
                    .addAll(
                            heading(Text.of("results.columns")),
                            grid("columns", columns),
                            Controls.paragraph(
                                    session.text("sign.column") + " " + session.text("results.columns.more"),
                                    "credit"));
        }
        pane.markCurrent();
    }

    private void showChecks(List<Warning> found, String checks) {
        warnings.getChildren()
                .setAll(found.stream()
                        .map(warning -> Controls.paragraph(warning.text().in(session.language()), "warning-note"))
                        .toList());
        session.setWarnings(found);
        status.showChecks(checks);
    }

    private void showComparisons(Map<Text, Block.Table> tables) {
        comparisons.setDisable(false);
        comparisons.getChildren().clear();
        tables.forEach((title, table) -> {
            Label heading = heading(title);
            Controls.explain(heading, session.text("comparison.note"));
            Node grid = grid(
                    "comparison",
                    Stream.concat(Stream.of(new Block.Row(table.headings(), Block.Tone.NOTE)), table.rows().stream())
                            .toList());
            grid.getStyleClass().add("small");
            comparisons.getChildren().addAll(heading, grid);
        });
    }

    private Label heading(Text text) {
        return Controls.paragraph(text.in(session.language()), "heading");
    }

    /** A row of three is a name, a value and a place; the place goes in the value's tooltip. */
    private GridPane grid(String id, List<Block.Row> rows) {
        GridPane grid = new GridPane();
        grid.setId(id);
        grid.getStyleClass().add("figures");
        for (int r = 0; r < rows.size(); r++) {
            List<String> cells = rows.get(r).cells().stream()
                    .map(cell -> cell.in(session.language()))
                    .toList();
            for (int c = 0; c < (cells.size() == 3 ? 2 : cells.size()); c++) {
                Label label = Controls.label(cells.get(c), Words.of(rows.get(r).tone()), c == 0 ? "name" : "value");
                GridPane.setHgrow(label, Priority.ALWAYS);
                GridPane.setHalignment(label, c == 0 ? HPos.LEFT : HPos.RIGHT);
                label.setId(id + "-" + r + "-" + c);
                if (cells.size() == 3 && !cells.get(2).isEmpty()) {
                    Controls.explain(label, session.text("place.at", cells.get(2)));
                }
                grid.add(label, c, r);
            }
        }
        return grid;
    }
}
