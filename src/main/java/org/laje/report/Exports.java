package org.laje.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.calculation.cracking.LoadCurve;
import org.laje.document.DesignSection;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.drawing.Palette;
import org.laje.drawing.Sketch;
import org.laje.drawing.chart.LoadCurveChart;
import org.laje.drawing.field.Plot;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.text.Language;
import org.laje.text.Text;

/** Drawings as files for other programs. None needs a display. */
public final class Exports {
    private static final double FONT_SIZE = 10;
    private static final Viewport ROOM = Viewport.atMost(640, 600);
    private static final float PIXELS_A_POINT = 2.5f;

    private Exports() {}

    /** The plan at its own coordinates, and to its right each reinforcement drawing. */
    public static byte[] dxf(Calculation calculation, Language language) throws IOException {
        try (PDDocument fontHolder = new PDDocument()) {
            Medium medium = medium(new PdfFonts(fontHolder), language);
            DxfWriter dxf = new DxfWriter();

            PlanDrawing plan = titled(calculation, Plot.Other.LOADS, LoadCase.CHARACTERISTIC, medium, List.of());
            dxf.add(plan, new Point(0, 0), "BARS", medium.palette());
            double taken = edge(plan, plan.drawing().width());
            Map<Plot, String> layers = new LinkedHashMap<>();
            Plot.forTheSite(calculation).forEach(plot -> layers.put(plot, barLayer(plot)));
            if (!calculation.design().schedule().shearSteel().isEmpty()) {
                layers.put(Plot.Other.PUNCHING, "BARS_PUNCHING");
            }
            for (Map.Entry<Plot, String> layer : layers.entrySet()) {
                PlanDrawing bars = titled(
                        calculation,
                        layer.getKey(),
                        LoadCase.CHARACTERISTIC,
                        medium,
                        List.of(verdictInWords(calculation)));
                double shift = Math.ceil(taken - edge(bars, 0));
                dxf.add(bars, new Point(shift, 0), layer.getValue(), medium.palette());
                taken = shift + edge(bars, bars.drawing().width());
            }
            return dxf.finish().getBytes(StandardCharsets.US_ASCII);
        }
    }

    public static byte[] svg(Calculation calculation, Plot plot, LoadCase loadCase, Language language)
            throws IOException {
        return svg(calculation, figure(calculation, plot, loadCase), language);
    }

    public static byte[] svg(Calculation calculation, Function<Medium, Drawing> figure, Language language)
            throws IOException {
        try (PDDocument fontHolder = new PDDocument()) {
            Medium medium = medium(new PdfFonts(fontHolder), language);
            return SvgWriter.write(
                            figure.apply(medium),
                            calculation.slab().title(),
                            medium.palette().paper())
                    .getBytes(StandardCharsets.UTF_8);
        }
    }

    /** A plot with its caption. */
    public static Function<Medium, Drawing> figure(Calculation calculation, Plot plot, LoadCase loadCase) {
        return medium -> titled(calculation, plot, loadCase, medium, verdictFor(calculation, plot))
                .drawing();
    }

    /** The load-deflection curve with its caption. It throws {@link InvalidInput} if the cracked slab did not settle. */
    public static Function<Medium, Drawing> loadCurve(Calculation calculation) {
        return medium -> {
            if (!calculation.cracks().isSettled()) {
                throw new InvalidInput("", "cracked.unsettled");
            }
            LoadCurve curve = calculation.cracks().curve();
            Drawing chart = LoadCurveChart.of(curve).draw(medium, ROOM.width() - 2 * FONT_SIZE, 0.6 * ROOM.width());
            Sketch framed = new Sketch(medium);
            framed.add(chart, FONT_SIZE, FONT_SIZE);
            return captioned(
                    calculation,
                    framed.finish(ROOM.width(), chart.height() + FONT_SIZE),
                    List.of(LoadCurveChart.title(curve)),
                    medium);
        };
    }

    public static byte[] png(Calculation calculation, Plot plot, LoadCase loadCase, Language language)
            throws IOException {
        return png(figure(calculation, plot, loadCase), language);
    }

    /** Painted through a PDF page, so that it needs none of the system's fonts. */
    public static byte[] png(Function<Medium, Drawing> figure, Language language) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PdfFonts fonts = new PdfFonts(document);
            Drawing drawing = figure.apply(medium(fonts, language));
            PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
            document.addPage(page);
            try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                new PdfPainter(out, fonts, drawing.height()).paint(drawing, new Point(0, 0));
            }
            document.save(pdf);
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new Pages(pdf.toByteArray()).render(0, PIXELS_A_POINT), "png", png);
        return png.toByteArray();
    }

    private static String barLayer(Plot plot) {
        if (plot instanceof Plot.OfBars bars) {
            return "BARS_" + bars.kind().name();
        }
        return plot == Plot.OfRibs.STIRRUPS
                ? "BARS_STIRRUPS"
                : plot == Plot.OfRibs.JOIST_BARS ? "BARS_EXTRA" : "BARS_BOTTOM";
    }

    private static List<Text> verdictFor(Calculation calculation, Plot plot) {
        return plot instanceof Plot.OfBars || plot instanceof Plot.OfRibs || plot == Plot.Other.PUNCHING
                ? List.of(DesignSection.headline(calculation))
                : List.of();
    }

    /** A CAD font may lack ✓ and ✗, and then shows both as the same box or question mark. */
    private static Text verdictInWords(Calculation calculation) {
        return language -> DesignSection.headline(calculation).in(language).replaceFirst("^[✓✗?] ", "");
    }

    private static double edge(PlanDrawing plan, double pageX) {
        return plan.frame().toPlan(new Point(pageX, 0)).x();
    }

    private static Medium medium(PdfFonts fonts, Language language) {
        return new Medium(language, fonts, Palette.LIGHT, FONT_SIZE);
    }

    /** A figure that leaves the sheet must say which slab and case it shows, and bars must say if the slab fails. */
    private static PlanDrawing titled(
            Calculation calculation, Plot plot, LoadCase loadCase, Medium medium, List<Text> verdict) {
        PlanDrawing plan = plot.draw(calculation, () -> calculation.cases().solution(loadCase), medium, ROOM);
        List<Text> lines = new ArrayList<>(List.of(plot.title()));
        lines.addAll(verdict);
        if (plot.followsCase()) {
            lines.add(calculation.cases().title(loadCase));
        }
        return new PlanDrawing(captioned(calculation, plan.drawing(), lines, medium), plan.frame(), plan.dimensions());
    }

    private static Drawing captioned(Calculation calculation, Drawing drawing, List<Text> lines, Medium medium) {
        Sketch caption = new Sketch(medium);
        double room = drawing.width() - 2 * FONT_SIZE;
        // Only the user's title may be cut short: half a verdict or half a case's name would mislead.
        double height = caption.lines(
                Stream.concat(
                                Stream.of(medium.shorten(calculation.slab().title(), medium.text(), room)),
                                lines.stream()
                                        .flatMap(line ->
                                                medium.wrap(line.in(medium.language()), medium.text(), room).stream()))
                        .filter(line -> !line.isBlank())
                        .toList(),
                drawing.width() / 2,
                drawing.height() + FONT_SIZE / 2,
                Sketch.Align.CENTRE,
                medium.text());
        Map<Integer, Drawing.Layer> layers = new HashMap<>(drawing.layers());
        layers.put(drawing.shapes().size(), Drawing.Layer.LABELS);
        return new Drawing(
                drawing.width(),
                drawing.height() + height + 1.5 * FONT_SIZE,
                Stream.concat(drawing.shapes().stream(), caption.finish(0, 0).shapes().stream())
                        .toList(),
                layers);
    }
}
