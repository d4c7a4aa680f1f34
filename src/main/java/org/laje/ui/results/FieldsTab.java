package org.laje.ui.results;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import org.controlsfx.control.SegmentedButton;
import org.laje.drawing.Medium;
import org.laje.drawing.field.OfferedPlots;
import org.laje.drawing.field.Plot;
import org.laje.model.system.FloorSystem;
import org.laje.plate.Field;
import org.laje.text.Text;
import org.laje.ui.plan.EditablePlan;
import org.laje.ui.plan.PlanView;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;

/** The plan with the chosen field or view, and the bar that chooses it and the load case. */
public final class FieldsTab {
    private static final List<Plot> ON_BUTTONS = List.of(
            Plot.Other.LOADS,
            new Plot.OfField(Field.W),
            new Plot.OfField(Field.MX),
            new Plot.OfField(Field.MY),
            new Plot.OfField(Field.MXY),
            Plot.Other.REACTIONS);

    public final BorderPane root = new BorderPane();
    public final PlanView plan;

    private final Session session;
    private final List<ToggleButton> choices;
    private final SegmentedButton buttons = new SegmentedButton();
    private final MenuButton more;

    public FieldsTab(Session session, Medium medium, Consumer<String> readout, Consumer<String> revealInForm) {
        this.session = session;
        // Before the plan listens, so that it is never asked for a view that the new slab lacks.
        session.on(Session.Event.RESULTS, this::offer);
        this.plan = new PlanView(session, medium, readout);
        this.more = Controls.menuButton(
                "plot-more",
                session.text("view.more"),
                Plot.all().stream()
                        .filter(plot -> !ON_BUTTONS.contains(plot) && !(plot instanceof Plot.InService))
                        .map(this::item)
                        .toList());
        // In a menu of their own, or the list would not fit under its button on a small screen.
        Menu inService = new Menu(session.text("cracked.title"));
        Stream.of(Plot.InService.values()).map(this::item).forEach(inService.getItems()::add);
        inService.setUserData(Plot.InService.LONG_TERM);
        more.getItems().add(inService);
        this.choices = ON_BUTTONS.stream().map(this::button).toList();

        FlowPane bar = new FlowPane(6, 4, buttons, more, CaseChooser.of(session, "load-case"));
        bar.getStyleClass().add("bar");
        root.setTop(bar);
        root.setCenter(EditablePlan.around(plan, session, revealInForm));
        offer();
        choose(session.plot());
    }

    private void offer() {
        FloorSystem system = session.calculation().slab().system();
        List<ToggleButton> offered = choices.stream()
                .filter(button -> OfferedPlots.suits((Plot) button.getUserData(), system))
                .toList();
        if (!buttons.getButtons().equals(offered)) {
            buttons.getButtons().setAll(offered);
        }
        more.getItems().forEach(item -> item.setVisible(OfferedPlots.suits((Plot) item.getUserData(), system)));
        if (!OfferedPlots.suits(session.plot(), system)) {
            choose(OfferedPlots.moment(system));
        }
    }

    private MenuItem item(Plot plot) {
        MenuItem item = Controls.item("plot-" + plot.id(), plot.title().in(session.language()), () -> choose(plot));
        item.setUserData(plot);
        return item;
    }

    private ToggleButton button(Plot plot) {
        ToggleButton button = new ToggleButton(
                plot instanceof Plot.OfField field
                        ? field.field().symbol()
                        : plot.title().in(session.language()));
        button.setId("plot-" + plot.id());
        button.setUserData(plot);
        Text.optional("hint.plot." + plot.id())
                .ifPresent(hint -> Controls.explain(button, hint.in(session.language())));
        button.setOnAction(event -> choose(plot));
        return button;
    }

    private void choose(Plot plot) {
        session.setPlot(plot);
        choices.forEach(toggle -> toggle.setSelected(plot.equals(toggle.getUserData())));
        boolean inMenu = !ON_BUTTONS.contains(plot);
        more.setText(
                !inMenu
                        ? session.text("view.more")
                        : plot instanceof Plot.OfField field
                                ? field.field().symbol()
                                : plot.title().in(session.language()));
        Styles.addStyleClass(more, inMenu ? Styles.ACCENT : "plain", Styles.ACCENT, "plain");
        plan.pane.refresh();
    }
}
