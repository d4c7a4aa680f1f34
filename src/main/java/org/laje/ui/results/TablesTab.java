package org.laje.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.laje.document.HandSection;
import org.laje.document.TableSection;
import org.laje.document.block.Block;
import org.laje.drawing.Medium;
import org.laje.geometry.Axis;
import org.laje.hand.CoefficientTable;
import org.laje.hand.Panel;
import org.laje.hand.TableRequest;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Support;
import org.laje.report.Report;
import org.laje.report.Spreadsheet;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.files.FileActions;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Clipboards;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.DocumentView;
import org.laje.ui.widgets.Tabs;

/** Tables of coefficients for any edges, ν and load. It follows the slab's edges and ν until the user types others. */
public final class TablesTab {
    private final Session session;
    private final ComboBox<TableRequest.Style> style;
    private final ComboBox<TableRequest.Shape> shape;
    private final ComboBox<Axis> along = Controls.choice(List.of(Axis.values()), Words::of);
    private final Map<String, TextField> fields = new LinkedHashMap<>();
    private final Label message = Controls.paragraph("", "message");
    private final DocumentView view;

    private TablesTab(Session session, Medium medium) {
        this.session = session;
        this.style = Controls.choice(
                List.of(TableRequest.Style.values()),
                option -> Text.named("table.style", option).in(session.language()));
        this.shape = Controls.choice(
                List.of(TableRequest.Shape.values()),
                option -> Text.named("table.load", option).in(session.language()));
        this.view = new DocumentView(session, medium, "table", this::blocks);
    }

    public static Tabs.Content of(Session session, Medium medium, FileActions files) {
        TablesTab tab = new TablesTab(session, medium);
        Language language = session.language();
        FlowPane bar = new FlowPane(
                10,
                4,
                tab.choice("style", tab.style),
                tab.field("edges"),
                tab.field("nu"),
                tab.choice("load", tab.shape),
                tab.choice("along", tab.along),
                tab.field("ratio"),
                tab.field("from"),
                tab.field("to"),
                tab.field("step"),
                Controls.button(
                        "table-copy",
                        session.text("action.copy"),
                        Feather.COPY,
                        () -> tab.request()
                                .ifPresent(request ->
                                        Clipboards.copy(TableSection.data(CoefficientTable.of(request)), language))),
                Controls.button(
                        "table-csv",
                        "CSV",
                        Feather.DOWNLOAD,
                        () -> tab.request()
                                .ifPresent(request -> files.export(
                                        "action.save",
                                        ".csv",
                                        () -> Spreadsheet.csvFile(
                                                TableSection.data(CoefficientTable.of(request)), language)))),
                Controls.button(
                        "table-pdf",
                        "PDF",
                        Feather.DOWNLOAD,
                        () -> tab.request().ifPresent(request -> {
                            double own = tab.ownRatio(request);
                            files.export(
                                    "action.save",
                                    ".pdf",
                                    () -> Report.plain(
                                            TableSection.title(request),
                                            TableSection.of(CoefficientTable.of(request), own),
                                            language));
                        })));
        tab.message.setId("table-message");
        return Tabs.Content.under(Controls.column(bar, tab.message), tab.view.pane);
    }

    private Node field(String key) {
        TextField field = new TextField();
        field.getStyleClass().add("short");
        field.textProperty().addListener((property, old, text) -> view.pane.refresh());
        fields.put(key, field);
        return labelled(key, field);
    }

    private Node choice(String key, ComboBox<?> box) {
        box.getSelectionModel().selectFirst();
        box.valueProperty().addListener((property, old, option) -> view.pane.refresh());
        return labelled(key, box);
    }

    private Node labelled(String key, Control control) {
        control.setId("table-" + key);
        control.setAccessibleText(session.text("table.field." + key));
        Controls.explain(control, session.text("cli." + key));
        return Controls.row(Controls.label(control.getAccessibleText()), control);
    }

    private Supplier<List<Block>> blocks() {
        Optional<TableRequest> request = request();
        double own = request.map(this::ownRatio).orElse(Double.NaN);
        List<Block> ribs = HandSection.overTables(session.calculation());
        return () -> request.map(asked -> Stream.concat(
                                ribs.stream(), TableSection.of(CoefficientTable.of(asked), own).stream())
                        .toList())
                .orElse(List.of());
    }

    /** Empty, with a message that names the field, when one is at fault. */
    private Optional<TableRequest> request() {
        Optional<Panel> panel = session.calculation().handCheck().panel();
        along.setDisable(shape.getValue() == TableRequest.Shape.UNIFORM);
        Objects.requireNonNull(fields.get("ratio")).setDisable(shape.getValue() != TableRequest.Shape.TRAPEZOIDAL);
        try {
            String letters = typed(
                    "edges",
                    panel.filter(own -> own.inner().isEmpty())
                            .map(own -> Outline.letters(turnedEdges(own)))
                            .orElse("SSSS"));
            TableRequest request = new TableRequest(
                    style.getValue(),
                    InvalidInput.under("edges", () -> Outline.edgesOf(letters)),
                    shape.getValue(),
                    along.getValue(),
                    number("ratio", 1.7, Range.LOAD_RATIO),
                    number(
                            "nu",
                            style.getValue() == TableRequest.Style.CZERNY
                                    ? 0
                                    : session.calculation().plate().nu(),
                            Range.POISSON),
                    number("from", 1, Range.SIDE_RATIO),
                    number("to", 2, Range.SIDE_RATIO),
                    number("step", 0.05, Range.RATIO_STEP));
            message.setText("");
            return Optional.of(request);
        } catch (InvalidInput fault) {
            String name = Objects.requireNonNull(fields.get(fault.field())).getAccessibleText();
            message.setText(session.text("error.atField", name, fault.reason()));
            return Optional.empty();
        }
    }

    /** The slab's λ in a table of its own edges, turned or as it stands; NaN in any other. */
    private double ownRatio(TableRequest request) {
        return session.calculation()
                .handCheck()
                .panel()
                .filter(Panel::isIsotropic)
                .map(panel -> request.edges().equals(turnedEdges(panel))
                        ? panel.ratio()
                        : request.edges().equals(panel.edges()) ? panel.ly() / panel.lx() : Double.NaN)
                .orElse(Double.NaN);
    }

    /** With x along the short side, as tables have it. */
    private static List<Support> turnedEdges(Panel panel) {
        return Stream.concat(
                        panel.ends(panel.shortAxis()).stream(),
                        panel.ends(panel.shortAxis().other()).stream())
                .toList();
    }

    private double number(String key, double usual, Range range) {
        return InvalidInput.under(
                key, () -> range.parse(typed(key, session.language().number(usual))));
    }

    private String typed(String key, String usual) {
        TextField field = Objects.requireNonNull(fields.get(key));
        field.setPromptText(usual);
        return field.getText().isBlank() ? usual : field.getText();
    }
}
