package org.laje.ui;

import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.document.Sheet;
import org.laje.drawing.Medium;
import org.laje.ui.files.CopyMenu;
import org.laje.ui.files.FileActions;
import org.laje.ui.files.OutputActions;
import org.laje.ui.form.InputPanel;
import org.laje.ui.results.BarsTab;
import org.laje.ui.results.CollapseTab;
import org.laje.ui.results.CutTab;
import org.laje.ui.results.DeflectionTab;
import org.laje.ui.results.FieldsTab;
import org.laje.ui.results.HandTab;
import org.laje.ui.results.ReliefTab;
import org.laje.ui.results.SheetTab;
import org.laje.ui.results.TablesTab;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.DocumentView;
import org.laje.ui.widgets.Tabs;

/** The tabs that the window has, in their order. */
final class MainTabs {
    private MainTabs() {}

    static Tabs of(
            Session session,
            Medium medium,
            InputPanel inputs,
            FieldsTab fields,
            FileActions files,
            OutputActions output) {
        Tabs tabs = new Tabs(session);
        tabs.add("fields", () -> new Tabs.Content(fields.root, fields.plan.pane));
        tabs.add("surface", () -> ReliefTab.of(session, medium));
        tabs.add("cut", () -> CutTab.of(session, medium));
        tabs.add("steps", () -> steps(session, medium));
        tabs.add("hand", () -> HandTab.of(session, medium));
        tabs.add("bars", () -> BarsTab.of(session, medium));
        tabs.add("deflection", () -> DeflectionTab.of(session, medium));
        tabs.add("collapse", () -> CollapseTab.of(session, medium));
        tabs.add("tables", () -> TablesTab.of(session, medium, files));
        tabs.add("sheet", () -> SheetTab.of(session, output, inputs::editTitleBlock));
        CopyMenu.install(session, medium, files, tabs.root);
        return tabs;
    }

    private static Tabs.Content steps(Session session, Medium medium) {
        DocumentView steps = new DocumentView(session, medium, "steps", () -> {
            Calculation calculation = session.calculation();
            LoadCase loadCase = session.loadCase();
            return () -> Sheet.body(calculation, loadCase);
        });
        return new Tabs.Content(steps.pane.root, steps.pane);
    }
}
