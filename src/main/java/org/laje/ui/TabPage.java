package org.laje.ui;

import org.laje.document.Block;
import org.laje.calculation.Calculation;
import java.util.function.Function;
import java.util.List;
/** One page of a tab that shows a document. */
record TabPage(String titleKey, List<Function<Calculation, List<Block>>> parts) {
    static Chooser<TabPage> chooser(String id, Session session, TabPage... pages) {
        return new Chooser<>(id, List.of(pages), page -> session.text(page.titleKey));
    }

    List<Block> blocks(Calculation calculation) {
        return parts.stream().flatMap(part -> part.apply(calculation).stream()).toList();
    }
}
