package org.laje.document;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.poisson.PoissonStudy;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.chart.Chart;
import org.laje.geometry.Point;
import org.laje.text.Text;
import org.laje.text.Unit;

/** How the slab's results change with Poisson's ratio. */
public final class PoissonSection {
    private static final Text NU = Text.literal("ν");

    private PoissonSection() {}

    private record Curve(Text name, Unit unit, ToDoubleFunction<PoissonStudy.Row> reading) {}

    public static List<Block> of(Calculation calculation) {
        Blocks blocks = new Blocks();
        blocks.heading(2, "poisson.title");
        Optional<Text> refusal = PoissonStudy.refusal(calculation);
        if (refusal.isPresent()) {
            blocks.add(new Block.Paragraph(refusal.get(), Block.Tone.PLAIN));
            return blocks.list();
        }
        PoissonStudy study = PoissonStudy.of(calculation);
        Curve deflection = new Curve(Text.of("extreme.max", "w"), Unit.MM, PoissonStudy.Row::deflection);
        List<Curve> moments = study.effects().stream()
                .map(effect -> new Curve(
                        effect.title(), Unit.KNM_M, row -> row.moments().getOrDefault(effect, 0.0)))
                .toList();
        List<Curve> forces = Stream.of(
                        new Curve(Text.of("poisson.reaction"), Unit.KN_M, PoissonStudy.Row::reaction),
                        new Curve(Text.of("poisson.corner"), Unit.KN, PoissonStudy.Row::cornerForce))
                .filter(curve ->
                        !Double.isNaN(curve.reading.applyAsDouble(study.rows().get(0))))
                .toList();
        blocks.paragraph("poisson.note");
        blocks.charts(
                0.26,
                List.of(
                        new Chart(
                                NU,
                                Text.of("poisson.moments"),
                                moments.stream()
                                        .map(curve -> series(study, curve, curve.name))
                                        .toList(),
                                false),
                        chart(study, deflection)));
        if (!forces.isEmpty()) {
            blocks.charts(0.2, forces.stream().map(curve -> chart(study, curve)).toList());
        }
        List<Curve> all = Stream.of(List.of(deflection), moments, forces)
                .flatMap(List::stream)
                .toList();
        blocks.add(new Block.Table(
                "R".repeat(all.size() + 1),
                Stream.concat(Stream.of(NU), all.stream().map(PoissonSection::heading))
                        .toList(),
                study.rows().stream()
                        .map(row -> new Block.Row(
                                Stream.<Text>concat(
                                                Stream.of(language -> language.fixed(row.nu(), 2)),
                                                all.stream()
                                                        .map(curve ->
                                                                curve.unit.digits(curve.reading.applyAsDouble(row))))
                                        .toList(),
                                row.nu() == calculation.plate().nu() ? Block.Tone.STRONG : Block.Tone.PLAIN))
                        .toList()));
        return blocks.list();
    }

    private static Text heading(Curve curve) {
        return Text.of("common.inUnit", curve.name, curve.unit.symbol());
    }

    private static Chart chart(PoissonStudy study, Curve curve) {
        return new Chart(NU, heading(curve), List.of(series(study, curve, Blocks.BLANK)), false);
    }

    private static Chart.Series series(PoissonStudy study, Curve curve, Text name) {
        return new Chart.Series(
                name,
                study.rows().stream()
                        .map(row -> new Point(row.nu(), curve.unit.fromBase(curve.reading.applyAsDouble(row))))
                        .toList(),
                Chart.Style.MARKED);
    }
}
