package org.laje.ui.results;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.laje.calculation.Calculation;
import org.laje.document.BarSection;
import org.laje.document.Closing;
import org.laje.document.CollapseSection;
import org.laje.document.ColumnSection;
import org.laje.document.DesignSection;
import org.laje.drawing.Medium;
import org.laje.ui.bars.BarEditor;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Chooser;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.DocumentView;
import org.laje.ui.widgets.TabPage;
import org.laje.ui.widgets.Tabs;

/** The design: its checks and steps, the reinforcement drawings, the steel fields, the schedule and the loads on the supports. */
public final class BarsTab {
    private BarsTab() {}

    public static Tabs.Content of(Session session, Medium medium) {
        TabPage editing = new TabPage("bars.page.edit", List.of());
        Chooser<TabPage> chooser = TabPage.chooser(
                "bars-page",
                session,
                new TabPage("bars.page.drawings", List.of(DesignSection::verdict, BarSection::of)),
                editing,
                new TabPage(
                        "bars.page.checks",
                        List.of(
                                DesignSection::verdict,
                                DesignSection::overview,
                                CollapseSection::plasticDesign,
                                Closing::section)),
                new TabPage("bars.page.steps", List.of(DesignSection::working)),
                new TabPage("bars.page.schedule", List.of(BarSection::schedule)),
                new TabPage("bars.page.supports", List.of(DesignSection::supportLoads, ColumnSection::loads)));
        DocumentView view = new DocumentView(session, medium, "bars", () -> {
            Calculation calculation = session.calculation();
            TabPage page = chooser.chosen();
            return () -> page.blocks(calculation);
        });
        BarEditor editor = new BarEditor(session, medium);
        editor.pane.setShown(false);
        StackPane bar = new StackPane(Controls.row(chooser.root));
        bar.getStyleClass().addAll("bar", "ruled");
        BorderPane root = new BorderPane(view.pane.root, bar, null, null, null);
        Consumer<Boolean> onShown = shown -> {
            boolean edits = chooser.chosen().equals(editing);
            root.setCenter(edits ? editor.root : view.pane.root);
            view.pane.setShown(shown && !edits);
            editor.pane.setShown(shown && edits);
        };
        chooser.onChange(() -> {
            onShown.accept(true);
            view.restart();
        });
        return new Tabs.Content(root, onShown);
    }
}
