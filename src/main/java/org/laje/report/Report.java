package org.laje.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.document.Sheet;
import org.laje.document.block.Block;
import org.laje.document.flow.Strip;
import org.laje.formula.Check;
import org.laje.model.SheetSection;
import org.laje.model.Slab;
import org.laje.system.InParallel;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Makes the calculation sheet of one slab, or of several behind a table of contents. */
public final class Report {
    private static final int THREADS = 2;

    private final Language language;
    private final LocalDate today;
    /** Loading the fonts takes as long as reading and solving a slab, so it goes on meanwhile. */
    private final Future<PdfDocument> opening;

    private final List<Entry> entries = new ArrayList<>();

    /** A slab's place in the document, with its first page counted from 0 and before the contents are put in. */
    private record Entry(Slab slab, Text name, Check.Status verdict, int page) {}

    public Report(Language language, LocalDate today) {
        this.language = language;
        this.today = today;
        this.opening = InParallel.start(() -> new PdfDocument(language));
    }

    public static byte[] pdf(Calculation calculation, Language language, LocalDate today) throws IOException {
        Report report = new Report(language, today);
        report.add(calculation, calculation.slab().titleBlock().sections());
        return report.finish();
    }

    /** Any blocks, with no title block. */
    public static byte[] plain(Text title, List<Block> blocks, Language language) throws IOException {
        try (PdfDocument document = new PdfDocument(language)) {
            document.add(document.lay(blocks));
            return document.finish(title.in(language), "", page -> title.in(language));
        }
    }

    /** Keeps only the slab's pages, not its calculation, so a whole floor fits in memory. */
    public void add(Calculation calculation, Set<SheetSection> sections) {
        Slab slab = calculation.slab();
        List<Sheet.Part> parts = Sheet.of(calculation, sections);
        List<List<Strip>> laid =
                InParallel.map(parts, THREADS, part -> lay(part.blocks().get()));
        PdfDocument document = InParallel.await(opening);
        int page = document.pageCount();
        Text name = slab.title().isBlank() ? Text.of("sheet.slab", entries.size() + 1) : Text.literal(slab.title());
        entries.add(new Entry(slab, name, calculation.verdict(), page));
        double logoWidth = Optional.ofNullable(slab.titleBlock().logo())
                .map(document::addLogo)
                .orElse(0.0);
        Strip title = new Strip(
                TitleBox.draw(slab, today, document.medium, PdfDocument.WIDTH, logoWidth),
                true,
                null,
                new Block.Heading(0, name));
        List<Strip> run = new ArrayList<>(List.of(title));
        for (int k = 0; k < parts.size(); k++) {
            run.addAll(laid.get(k));
            if (parts.get(k).endsPage()) {
                document.add(run);
                run.clear();
            }
        }
    }

    public byte[] finish() throws IOException {
        try (PdfDocument document = InParallel.await(opening)) {
            boolean several = entries.size() > 1;
            int before = several ? document.prepend(this::contents) : 0;
            Slab first = entries.get(0).slab;
            document.attach(entries.stream().map(Entry::slab).toList());
            return document.finish(
                    several ? first.titleBlock().project() : first.title(),
                    first.titleBlock().author(),
                    page -> subject(page - before));
        }
    }

    private List<Strip> lay(List<Block> blocks) {
        return InParallel.await(opening).lay(blocks);
    }

    private List<Block> contents(int before) {
        return List.of(
                new Block.Heading(1, Text.of("sheet.contents")),
                new Block.Paragraph(
                        Text.joined(
                                "; ",
                                entries.stream()
                                        .map(entry -> entry.slab.titleBlock().project())
                                        .filter(project -> !project.isBlank())
                                        .distinct()
                                        .map(Text::literal)
                                        .toList()),
                        Block.Tone.STRONG),
                new Block.Table(
                        "LRLR",
                        Stream.of("field.title", "field.h", "sheet.verdict", "sheet.pageColumn")
                                .map(key -> Text.of(key))
                                .toList(),
                        entries.stream()
                                .map(entry -> new Block.Row(
                                                entry.name,
                                                Unit.CM.given(
                                                        entry.slab.geometry().thickness()),
                                                Text.named("verdict.short", entry.verdict),
                                                Text.literal(String.valueOf(before + entry.page + 1)))
                                        .in(entry.verdict == Check.Status.PASS ? Block.Tone.PLAIN : Block.Tone.ALERT))
                                .toList()));
    }

    private String subject(int page) {
        return entries.stream()
                .filter(entry -> entry.page <= page)
                .reduce((earlier, later) -> later)
                .map(entry -> Text.joined(
                        "  ·  ",
                        List.of(
                                Text.literal(entry.slab.catalogue().title()),
                                Text.literal(
                                        entry.slab.options().design().edition().title()),
                                entry.name)))
                .orElse(Text.of("sheet.contents"))
                .in(language);
    }
}
