package org.laje.nbr6118.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.InSection;
import org.laje.nbr6118.actions.WoodArmer;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.CrackedSection;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** How much cracking softens a panel: by Branson's inertia at its worst section (17.3.2.1.1), or at that of each thickness in it. */
final class PanelStiffness {
    private static final double TIE = 1e-3;
    private static final int SAMPLES = 16;

    private final Framing framing;
    private final Sections sections;
    private final Actions actions;
    private final DesignOptions options;
    private final Reinforcement steel;
    private final Map<Panel, Cracking> known = new ConcurrentHashMap<>();

    /**
     * @param moment Mr on a metre, of the section that matters most
     * @param softened from an uncracked deflection to the cracked one
     */
    record Cracking(List<Step> steps, double moment, UnaryOperator<Expression> softened) {}

    private record Panel(List<Region> regions, SagPlace.Carried carried, boolean upward) {}

    /** The concrete of one thickness in a panel. */
    private record Piece(Section section, List<Region> regions) {}

    private record Inertias(double crackingMoment, Expression gross, Expression equivalent) {}

    PanelStiffness(Framing framing, Sections sections, Actions actions, DesignOptions options, Reinforcement steel) {
        this.framing = framing;
        this.sections = sections;
        this.actions = actions;
        this.options = options;
        this.steel = steel;
    }

    Cracking of(SagPlace place, boolean upward) {
        Envelope envelope = place.envelope(
                actions,
                options.crackingUnder() == DesignOptions.Cracking.RARE
                        ? Combination.CHARACTERISTIC
                        : Combination.QUASI_PERMANENT);
        return known.computeIfAbsent(
                new Panel(place.panel(), place.carried(), upward),
                panel -> cracking(panel, envelope, sections.at(place.at())));
    }

    private Cracking cracking(Panel panel, Envelope envelope, Section own) {
        Map<Section, List<Region>> bySection = new LinkedHashMap<>();
        panel.regions.stream()
                .flatMap(region -> sections.partsIn(region).stream())
                .forEach(part -> bySection
                        .computeIfAbsent(part.section(), section -> new ArrayList<>())
                        .add(part.region()));
        List<Piece> pieces = bySection.entrySet().stream()
                .map(entry -> new Piece(entry.getKey(), entry.getValue()))
                .toList();
        if (pieces.size() > 1) {
            return weighted(panel, pieces, envelope);
        }
        Worksheet sheet = new Worksheet();
        Inertias inertias =
                inertias(sheet, panel, pieces.isEmpty() ? new Piece(own, panel.regions) : pieces.get(0), envelope);
        return new Cracking(
                sheet.steps(),
                inertias.crackingMoment,
                sag -> sag.times(inertias.gross).over(inertias.equivalent));
    }

    /** By virtual work, each thickness adds to the deflection as it shares in the energy of bending. */
    private Cracking weighted(Panel panel, List<Piece> pieces, Envelope envelope) {
        double[] energies = pieces.stream()
                .mapToDouble(piece -> energy(piece, envelope.solutions().get(0)) + Double.MIN_NORMAL)
                .toArray();
        double total = Arrays.stream(energies).sum();
        Worksheet sheet = new Worksheet();
        List<Expression> terms = new ArrayList<>();
        double crackingMoment = 0;
        double greatest = 0;
        for (int k = 0; k < pieces.size(); k++) {
            Expression share = sheet.found(
                    Text.of(
                            "step.energyShare",
                            Unit.CM.given(pieces.get(k).section.thickness())),
                    "u",
                    energies[k] / total,
                    Unit.NONE);
            Inertias inertias = inertias(sheet, panel, pieces.get(k), envelope);
            Expression term = sheet.step(
                    "softeningShare",
                    "k_" + (k + 1),
                    share.times(inertias.gross).over(inertias.equivalent),
                    Unit.NONE);
            terms.add(term);
            crackingMoment = term.value() > greatest ? inertias.crackingMoment : crackingMoment;
            greatest = Math.max(greatest, term.value());
        }
        Expression softening = sheet.step("softening", "k", Expression.sum(terms), Unit.NONE);
        return new Cracking(sheet.steps(), crackingMoment, sag -> sag.times(softening));
    }

    /** But for a factor that all sections share. */
    private double energy(Piece piece, PlateSolution solution) {
        double energy = 0;
        for (Region region :
                piece.regions.stream().flatMap(whole -> whole.pieces().stream()).toList()) {
            energy += region.area()
                    * region.bounds()
                            .lattice(SAMPLES)
                            .filter(at ->
                                    region.contains(at) && framing.region().contains(at))
                            .map(solution::at)
                            .mapToDouble(at -> at.m1() * at.m1() + at.m2() * at.m2())
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0);
        }
        CrossSection cut = piece.section.cut(layers().findFirst().orElseThrow());
        return energy * cut.width() / cut.grossInertia().base();
    }

    /** Ma is the span moment that cracks the section most, or the root moment of a cantilever. A place that rises takes the greatest of either sign. Of layers with equal moments, the one that cracks softer counts. */
    private Inertias inertias(Worksheet sheet, Panel panel, Piece piece, Envelope envelope) {
        Map<BarLayer, Extreme> peaks = new EnumMap<>(BarLayer.class);
        layers().filter(layer -> panel.upward
                        || panel.carried != (layer.isTop() ? SagPlace.Carried.BY_SPAN : SagPlace.Carried.BY_ROOT))
                .forEach(layer -> peaks.put(layer, peak(envelope, layer, piece)));
        ToDoubleFunction<Map.Entry<BarLayer, Extreme>> cracking = entry -> {
            CrossSection own = piece.section.cut(entry.getKey());
            return entry.getValue().value() * own.width() / own.crackingMoment().base();
        };
        double greatest = peaks.entrySet().stream().mapToDouble(cracking).max().orElseThrow();
        Map.Entry<BarLayer, Extreme> bent = peaks.entrySet().stream()
                .filter(entry -> cracking.applyAsDouble(entry) >= (1 - TIE) * greatest)
                .min(Comparator.comparingDouble(
                        entry -> barsAt(entry.getKey(), entry.getValue().at()).stiffness()))
                .orElseThrow();
        Extreme peak = bent.getValue();
        CrossSection cut = piece.section.cut(bent.getKey());
        sheet.addAll(cut.shape());
        Expression crackingMoment = sheet.add(cut.crackingMoment());
        Expression gross = sheet.add(cut.grossInertia());
        Expression moment = sheet.found(
                Text.of(
                        "step.serviceMoment." + Words.of(options.crackingUnder()),
                        peak.at().rounded()),
                "M_a",
                peak.value() * cut.width(),
                cut.momentUnit());
        if (moment.value() <= crackingMoment.value()) {
            return new Inertias(
                    crackingMoment.value() / cut.width(),
                    gross,
                    sheet.step("uncracked", "I_eq", gross, Unit.CM4, "17.3.2.1.1"));
        }
        Tension bars = barsAt(bent.getKey(), peak.at());
        Expression modular = sheet.step(
                "modularRatio",
                "α_e",
                Expression.given("E_s", Strengths.STEEL_MODULUS).over(sections.modulus()),
                Unit.NONE);
        CrackedSection cracked = cut.cracked(sheet, bars.area, bars.depth, modular);
        Expression whole = crackingMoment.over(moment).power(3);
        Expression branson =
                whole.times(gross).plus(Expression.number(1).minus(whole).times(cracked.inertia()));
        return new Inertias(
                crackingMoment.value() / cut.width(),
                gross,
                sheet.step("equivalentInertia", "I_eq", Expression.min(branson, gross), Unit.CM4, "17.3.2.1.1"));
    }

    private Stream<BarLayer> layers() {
        return Stream.of(BarLayer.values()).filter(framing::hasLayer);
    }

    private record Tension(double area, double depth) {
        double stiffness() {
            return area * depth * depth;
        }
    }

    private Tension barsAt(BarLayer layer, Point at) {
        Reinforcement.LayerSteel placed = steel.layer(layer);
        return placed.at(at).map(zone -> new Tension(zone.area(), zone.depth())).orElse(new Tension(0, placed.depth()));
    }

    /** The greatest moment that a layer's bars carry, as a magnitude. Where the slab has a support askew to them, the principal one. */
    private Extreme peak(Envelope envelope, BarLayer layer, Piece piece) {
        Sense sense = layer.isTop() ? Sense.MIN : Sense.MAX;
        Extreme along = peak(envelope, along(layer), layer.axis(), sense, piece);
        if (framing.lines().stream()
                .allMatch(line ->
                        line.curve() instanceof Segment straight && steel.axes().isSquareTo(straight.direction()))) {
            return along;
        }
        Extreme principal = peak(envelope, layer.isTop() ? Field.M2 : Field.M1, layer.axis(), sense, piece);
        Function<BarLayer, Double> carried = each -> layer.isTop()
                ? -envelope.leastAt(along(each), principal.at())
                : envelope.greatestAt(along(each), principal.at());
        return carried.apply(layer) < carried.apply(layer.crossing()) - TIE * principal.value() ? along : principal;
    }

    private Extreme peak(Envelope envelope, Quantity moment, Axis axis, Sense sense, Piece piece) {
        Quantity quantity = InSection.of(moment, sections, piece.section);
        return piece.regions.stream()
                .map(region -> steel.demands().smoothedExtreme(envelope, quantity, axis, sense, region))
                .map(peak -> new Extreme(Math.max(0, sense.sign() * peak.value()), peak.at(), peak.averaged()))
                .max(Comparator.comparingDouble(Extreme::value))
                .orElseThrow();
    }

    private Quantity along(BarLayer layer) {
        return steel.axes().isTurned()
                ? new Along(steel.axes().way(layer.axis()).angle())
                : WoodArmer.bending(layer.axis());
    }

    /** The bending moment of bars at an angle from x. */
    private record Along(double angle) implements Quantity {
        @Override
        public double of(PointResult result) {
            return WoodArmer.along(result, angle);
        }

        @Override
        public int order() {
            return 2;
        }
    }
}
