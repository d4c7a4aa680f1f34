package org.laje.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.document.BarSection;
import org.laje.document.Block;
import org.laje.document.CollapseSection;
import org.laje.document.DesignSection;
import org.laje.drawing.Medium;
import org.laje.text.Text;

/** The design: its checks and steps, the reinforcement drawings, the steel fields, the schedule and the loads on the supports. */
final class BarsTab {
    private BarsTab() {}

    /** One page of the tab. */
    private record Page(Text title, Function<Calculation, List<Block>> blocks) {}

    static Tabs.Content of(Session session, Medium medium) {
        List<Page> pages = new ArrayList<>(List.of(
                new Page(
                        Text.of("bars.page.drawings"),
                        calculation -> joined(DesignSection.verdict(calculation), BarSection.of(calculation))),
                new Page(
                        Text.of("bars.page.checks"),
                        calculation -> joined(
                                joined(DesignSection.verdict(calculation), DesignSection.overview(calculation)),
                                CollapseSection.plasticDesign(calculation))),
                new Page(Text.of("bars.page.steps"), DesignSection::working),
                new Page(Text.of("bars.page.schedule"), BarSection::schedule),
                new Page(Text.of("bars.page.supports"), DesignSection::supportLoads)));
        Chooser<Page> chooser = new Chooser<>("bars-page", pages, page -> page.title.in(session.language()));
        DocumentView view = new DocumentView(session, medium, "bars", () -> {
            Calculation calculation = session.calculation();
            Page page = chooser.chosen();
            return () -> page.blocks.apply(calculation);
        });
        chooser.onChange(view::restart);
        return Tabs.Content.under(Controls.row(chooser.root), view.pane);
    }

    private static List<Block> joined(List<Block> first, List<Block> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
