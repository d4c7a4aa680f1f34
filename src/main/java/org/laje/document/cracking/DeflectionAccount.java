package org.laje.document.cracking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.cracking.CrackStudy;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.formula.Check;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.SupportId;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.cracking.BeamSteel;
import org.laje.nbr6118.cracking.CrackedSlab;
import org.laje.nbr6118.service.MethodChoice;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.nbr6118.service.SagPlace;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Which method gave the deflections and, for the one that goes point by point, what it did and what it assumed. */
public final class DeflectionAccount {
    private DeflectionAccount() {}

    public static Text methodName(DesignOptions.DeflectionMethod method) {
        return Text.named("deflectionMethod", method);
    }

    /** Without figures. A slab that keeps the beam formula is analysed point by point too only if it has one span. */
    public static List<Block> of(Calculation calculation) {
        Blocks blocks = new Blocks();
        blocks.heading(2, "cracked.title");
        if (isAnalysed(calculation)) {
            blocks.addAll(results(calculation));
            blocks.addAll(explanation(calculation));
            blocks.addAll(beams(calculation));
        } else {
            blocks.paragraph("cracked.method.branson");
            blocks.add(table(calculation.design(), List.of(DesignOptions.DeflectionMethod.BRANSON)));
            blocks.note("cracked.tryPointByPoint");
        }
        return blocks.list();
    }

    /** Whether the sheet has the results of the analysis point by point. */
    static boolean isAnalysed(Calculation calculation) {
        return isPointByPoint(calculation) || MethodChoice.isOneSpan(calculation.slab());
    }

    public static boolean isPointByPoint(Calculation calculation) {
        return MethodChoice.of(calculation.slab()) == DesignOptions.DeflectionMethod.NONLINEAR;
    }

    /** The method of the checks with its figures; beside the beam formula, those found point by point, and for a cantilever the other way too. */
    public static List<Block> results(Calculation calculation) {
        SlabDesign design = calculation.design();
        boolean settled = calculation.cracks().isSettled();
        // The code's formula takes a cantilever's root for its whole length, so it gives markedly more there.
        DesignOptions.DeflectionMethod beside = isPointByPoint(calculation)
                        && design.deflections(DesignOptions.DeflectionMethod.BRANSON)
                                        .governing()
                                        .place()
                                        .carried()
                                == SagPlace.Carried.BY_ROOT
                ? DesignOptions.DeflectionMethod.BRANSON
                : DesignOptions.DeflectionMethod.NONLINEAR;
        Blocks blocks = new Blocks();
        blocks.paragraph(isPointByPoint(calculation) ? "cracked.method.nonlinear" : "cracked.method.branson");
        List<DesignOptions.DeflectionMethod> methods = Stream.of(design.deflectionMethod(), beside)
                .distinct()
                .filter(method -> settled || method != DesignOptions.DeflectionMethod.NONLINEAR)
                .toList();
        if (!methods.isEmpty()) {
            blocks.add(table(design, methods));
            double precamber = calculation.slab().options().design().precamber();
            blocks.note(precamber > 0 ? "cracked.estimate.cambered" : "cracked.estimate", Unit.MM.given(precamber));
        }
        if (!settled) {
            blocks.alert(Text.of("cracked.unsettled"));
        } else if (!fails(design, design.deflectionMethod()) && fails(design, beside)) {
            blocks.add(new Block.Paragraph(
                    Text.of(isPointByPoint(calculation) ? "cracked.formulaFails" : "cracked.otherFails"),
                    Block.Tone.STRONG));
        }
        return blocks.list();
    }

    /** Of the analysis point by point; nothing if that did not settle. */
    public static List<Block> explanation(Calculation calculation) {
        CrackStudy study = calculation.cracks();
        if (!study.isSettled()) {
            return List.of();
        }
        CrackedSlab slab = calculation.design().cracked();
        Text under = Text.named(
                "cracked.under", calculation.slab().options().design().crackingUnder());
        Blocks blocks = new Blocks();
        if (!study.cracks()) {
            blocks.paragraph(
                    "cracked.none",
                    under,
                    ratio(Math.max(
                            study.face(false).peak().value(),
                            study.face(true).peak().value())));
            return blocks.list();
        }
        blocks.paragraph(
                "cracked.law",
                under,
                slab.solves(),
                Text.of(
                        calculation.basis().framing().isOneWayRibbed()
                                ? "cracked.moment.rib"
                                : "cracked.moment.plate"));
        blocks.addAll(areas(calculation));

        return blocks.list();
    }

    private static List<Block> areas(Calculation calculation) {
        double whole = calculation.layout().region().area();
        List<Block.Row> rows = new ArrayList<>();
        for (boolean top : List.of(false, true)) {
            CrackStudy.Face face = calculation.cracks().face(top);
            rows.add(new Block.Row(
                    Text.of(top ? "cracked.face.top" : "cracked.face.bottom"),
                    ratio(face.peak().value()),
                    face.cracks() && face.area().whole() == 0
                            ? Text.of("cracked.area.local")
                            : Text.of(
                                    "cracked.area",
                                    Unit.M2.digits(face.area().whole()),
                                    Math.round(100 * face.area().whole() / whole)),
                    Unit.M2.digits(face.area().withoutBars())));
        }
        Blocks blocks = new Blocks();
        blocks.table("LRRR", rows, "face", "crackingRatio", "crackedArea", "crackedBare");
        if (Stream.of(false, true)
                .anyMatch(top -> calculation.cracks().face(top).area().withoutBars() > 0)) {
            blocks.add(new Block.Paragraph(Text.of("cracked.bare"), Block.Tone.STRONG));
        }
        return blocks.list();
    }

    /** The steel that was assumed in them, if anything cracks. Beams that read alike share a row. */
    public static List<Block> beams(Calculation calculation) {
        CrackedSlab slab = calculation.design().cracked();
        if (slab.beams().isEmpty()
                || !calculation.cracks().isSettled()
                || !calculation.cracks().cracks()) {
            return List.of();
        }
        Map<List<String>, List<BeamSteel>> alike = slab.beams().stream()
                .collect(Collectors.groupingBy(
                        beam -> figures(beam).stream()
                                .map(text -> text.in(Language.EN))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Blocks blocks = new Blocks();
        blocks.heading(3, "cracked.beams");
        blocks.table(
                "LLRRRR",
                alike.values().stream()
                        .map(some -> new Block.Row(
                                Stream.concat(
                                                Stream.of(Text.joined(
                                                        ", ",
                                                        some.stream()
                                                                .map(beam -> beam.line()
                                                                        .id())
                                                                .distinct()
                                                                .map(SupportId::name)
                                                                .toList())),
                                                figures(some.get(0)).stream())
                                        .toList(),
                                Block.Tone.PLAIN))
                        .toList(),
                "support",
                "beamSection",
                "beamMrSagging",
                "beamMrHogging",
                "beamBottomSteel",
                "beamTopSteel");
        blocks.paragraph("cracked.beams.note");
        return blocks.list();
    }

    private static List<Text> figures(BeamSteel beam) {
        return List.of(
                beam.line().support(),
                Unit.KNM.digits(beam.crackingMoment(false)),
                Unit.KNM.digits(beam.crackingMoment(true)),
                Unit.CM2.digits(beam.area(false)),
                Unit.CM2.digits(beam.area(true)));
    }

    private static Text ratio(double value) {
        return language -> language.fixed(value, 3);
    }

    private static boolean fails(SlabDesign design, DesignOptions.DeflectionMethod method) {
        return design.deflections(method).all().stream().anyMatch(check -> check.status() == Check.Status.FAIL);
    }

    private static Block table(SlabDesign design, List<DesignOptions.DeflectionMethod> methods) {
        Blocks blocks = new Blocks();
        blocks.table(
                "LLRRR",
                methods.stream().map(method -> row(design, method)).toList(),
                "deflectionMethod",
                "deflectionAt",
                "immediateDeflection",
                "totalDeflection",
                "deflectionLimit");
        return blocks.list().get(0);
    }

    private static Block.Row row(SlabDesign design, DesignOptions.DeflectionMethod method) {
        PointDeflection found = design.deflections(method).governing();
        boolean checked = method == design.deflectionMethod();
        double sign = found.upward() ? -1 : 1;
        return new Block.Row(
                        checked ? methodName(method) : Text.of("cracked.toCompare", methodName(method)),
                        found.place().at().rounded(),
                        Unit.MM.digits(sign * found.immediate()),
                        Unit.MM.digits(sign * found.total()),
                        Unit.MM.digits(found.limit()))
                .in(checked ? Block.Tone.STRONG : Block.Tone.PLAIN);
    }
}
