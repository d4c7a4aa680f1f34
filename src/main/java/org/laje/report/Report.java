package org.laje.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.laje.calculation.Calculation;
import org.laje.document.Block;
import org.laje.document.Sheet;
import org.laje.document.Strip;
import org.laje.model.Slab;
import org.laje.text.Language;
import org.laje.text.Text;

/** Makes the calculation sheet. */
public final class Report {
    private Report() {}

    public static byte[] pdf(Calculation calculation, Language language, LocalDate today) throws IOException {
        Slab slab = calculation.slab();
        try (PdfDocument document = new PdfDocument(language)) {
            document.pagination.add(List.of(
                    new Strip(TitleBox.draw(slab, today, document.medium, PdfDocument.WIDTH), true, null, null)));
            document.add(Sheet.of(calculation));
            String subject =
                    slab.catalogue().title() + "  ·  NBR 6118" + (slab.title().isBlank() ? "" : "  ·  " + slab.title());
            return document.finish(slab.title(), slab.titleBlock().author(), page -> subject);
        }
    }

    /** Any blocks, with no title block. */
    public static byte[] plain(Text title, List<Block> blocks, Language language) throws IOException {
        try (PdfDocument document = new PdfDocument(language)) {
            document.add(blocks);
            return document.finish(title.in(language), "", page -> title.in(language));
        }
    }
}
