package org.laje.ui;

import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.document.Sheet;
import org.laje.drawing.Medium;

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
        tabs.add("surface", () -> SurfaceTab.of(session, medium));
        tabs.add("cut", () -> CutTab.of(session, medium));
        tabs.add("steps", () -> steps(session, medium));
        tabs.add("hand", () -> HandTab.of(session, medium));
        tabs.add("bars", () -> BarsTab.of(session, medium));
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
