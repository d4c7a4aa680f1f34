package org.laje.ui.widgets;

import java.util.List;
import java.util.function.Function;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.ui.session.Session;

/** One page of a tab that shows a document. */
public record TabPage(String titleKey, List<Function<Calculation, List<Block>>> parts) {
    public static Chooser<TabPage> chooser(String id, Session session, TabPage... pages) {
        return new Chooser<>(id, List.of(pages), page -> session.text(page.titleKey));
    }

    public List<Block> blocks(Calculation calculation) {
        return parts.stream().flatMap(part -> part.apply(calculation).stream()).toList();
    }
}
