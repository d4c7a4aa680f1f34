package org.laje.ui.results;

import java.util.List;
import javafx.scene.control.Label;
import org.laje.calculation.Calculation;
import org.laje.document.cracking.CrackFigures;
import org.laje.document.cracking.DeflectionAccount;
import org.laje.drawing.Medium;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Chooser;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.DocumentView;
import org.laje.ui.widgets.TabPage;
import org.laje.ui.widgets.Tabs;

/** The slab in service. Each page works out only what it shows, so the curve's analyses wait until it is chosen. */
public final class DeflectionTab {
    private DeflectionTab() {}

    public static Tabs.Content of(Session session, Medium medium) {
        Chooser<TabPage> chooser = TabPage.chooser(
                "deflection-page",
                session,
                new TabPage(
                        "cracked.page.deflection",
                        List.of(DeflectionAccount::results, DeflectionAccount::beams, CrackFigures::longTerm)),
                new TabPage("cracked.page.zones", List.of(CrackFigures::zones, DeflectionAccount::explanation)),
                new TabPage("cracked.page.widths", List.of(CrackFigures::widths)),
                new TabPage("cracked.page.curve", List.of(CrackFigures::curve)));
        DocumentView view = new DocumentView(session, medium, "deflection", () -> {
            Calculation calculation = session.calculation();
            TabPage page = chooser.chosen();
            return () -> page.blocks(calculation);
        });
        chooser.onChange(view::restart);
        Label progress = Controls.label(session.text("common.calculating"), "credit");
        progress.setId("deflection-progress");
        progress.visibleProperty().bind(view.pane.busy);
        return Tabs.Content.under(Controls.row(chooser.root, Controls.spacer(), progress), view.pane);
    }
}
