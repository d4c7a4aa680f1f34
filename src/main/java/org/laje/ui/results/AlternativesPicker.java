package org.laje.ui.results;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.laje.calculation.Build;
import org.laje.calculation.Calculation;
import org.laje.calculation.thinnest.Alternative;
import org.laje.document.block.Block;
import org.laje.document.ribs.AlternativeTable;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.chart.RibSectionDrawing;
import org.laje.model.Slab;
import org.laje.model.system.FloorSystem;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Words;
import org.laje.ui.session.Dialogs;
import org.laje.ui.session.Jobs;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftFloor;
import org.laje.ui.widgets.CanvasPainter;
import org.laje.ui.widgets.Controls;

/** Sets the lightest slab of each kind side by side as they are found, and adopts the chosen one as one step of undo. */
public final class AlternativesPicker {
    private static final double SECTION_WIDTH = 300;

    private final Session session;
    private final Medium medium;
    private final ToggleGroup choice = new ToggleGroup();
    private final Map<FloorSystem.Type, VBox> cards = new EnumMap<>(FloorSystem.Type.class);
    private final ProgressBar progress = new ProgressBar(0);

    /** All that a card shows, worked out off the JavaFX thread. */
    private record Shown(
            Alternative alternative, List<Block.Row> figures, List<Text> remarks, Optional<Drawing> section) {}

    private AlternativesPicker(Session session, Medium medium) {
        this.session = session;
        this.medium = medium;
    }

    /** Closing it stops the search. {@code say} hears what was adopted. */
    public static void show(Session session, Medium medium, Dialogs dialogs, Consumer<String> say) {
        AlternativesPicker picker = new AlternativesPicker(session, medium);
        Calculation calculation = session.calculation();
        Region content = picker.build();
        Jobs.Lane lane = session.jobs.lane(picker.progress::setVisible);
        lane.<Shown>stream(
                publish -> Stream.of(FloorSystem.Type.values())
                        .forEach(type -> publish.accept(picker.find(calculation, type))),
                picker::fill);
        dialogs.showPicker(
                new Dialogs.Picker(
                        session.text("alternatives.title"),
                        content,
                        picker.choice.selectedToggleProperty().isNotNull(),
                        session.text("alternatives.adopt"),
                        session.text("action.cancel")),
                accepted -> {
                    lane.cancel();
                    if (accepted && calculation.equals(session.calculation())) {
                        Slab slab = (Slab) picker.choice.getSelectedToggle().getUserData();
                        session.restructure(draft -> new DraftFloor(draft).buildAs(slab));
                        say.accept(session.text("alternatives.adopted", Build.of(slab)));
                    }
                });
    }

    private Region build() {
        HBox row = new HBox(12);
        for (FloorSystem.Type type : FloorSystem.Type.values()) {
            VBox card = new VBox(
                    Controls.label(Text.named("alternatives.kind", type).in(session.language()), "heading"),
                    Controls.paragraph(session.text("common.searching"), "credit"));
            card.setId("alternative-" + Words.of(type));
            card.getStyleClass().add("alternative");
            card.setPrefWidth(SECTION_WIDTH);
            HBox.setHgrow(card, Priority.ALWAYS);
            cards.put(type, card);
            row.getChildren().add(card);
        }
        progress.setMaxWidth(Double.MAX_VALUE);
        VBox root = new VBox(
                12,
                progress,
                row,
                Controls.paragraph(
                        session.text("alternatives.note") + " " + session.text("alternatives.undo"), "credit"));
        root.setId("alternatives");
        root.setMaxSize(1100, 560);
        return root;
    }

    private Shown find(Calculation calculation, FloorSystem.Type type) {
        Alternative alternative = Alternative.of(calculation, type);
        return new Shown(
                alternative,
                alternative.found().map(AlternativeTable::figures).orElse(List.of()),
                AlternativeTable.remarks(alternative),
                alternative
                        .found()
                        .map(found -> Build.of(found.slab()))
                        .filter(build -> !build.system().isSolid())
                        .map(build -> RibSectionDrawing.draw(
                                build.system(),
                                build.thickness(),
                                build.profile().ways().get(0),
                                medium,
                                SECTION_WIDTH)));
    }

    private void fill(Shown shown) {
        Language language = session.language();
        FloorSystem.Type type = shown.alternative.type();
        RadioButton pick =
                new RadioButton(AlternativeTable.title(shown.alternative).in(language));
        pick.setId("adopt-" + Words.of(type));
        pick.getStyleClass().add(Styles.TEXT_BOLD);
        pick.setToggleGroup(choice);
        pick.setDisable(shown.alternative.found().isEmpty());
        shown.alternative.found().ifPresent(found -> pick.setUserData(found.slab()));
        VBox card = Objects.requireNonNull(cards.get(type));
        card.setOnMouseClicked(event -> pick.fire());
        card.getChildren().setAll(pick);
        for (Block.Row row : shown.figures) {
            card.getChildren()
                    .add(Controls.row(
                            Controls.label(row.cells().get(0).in(language)),
                            Controls.spacer(),
                            Controls.label(row.cells().get(1).in(language), Styles.TEXT_BOLD)));
        }
        shown.remarks.forEach(remark -> card.getChildren().add(Controls.paragraph(remark.in(language))));
        shown.section.ifPresent(drawing -> {
            Canvas canvas = new Canvas();
            CanvasPainter.show(drawing, canvas);
            card.getChildren().add(canvas);
        });
        progress.setProgress(progress.getProgress() + 1.0 / cards.size());
    }
}
