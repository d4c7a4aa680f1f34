package org.laje.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.file.DraftPaths;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.Slab;
import org.laje.model.load.Load;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.LayerChoice;
import org.laje.model.structure.Column;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.service.CriticalFrequency;
import org.laje.plate.ErrorEstimate;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.Plate;
import org.laje.plate.PlateSolution;
import org.laje.plate.Sense;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Something doubtful that does not stop the calculation, with the path of the field that causes it, if one does. */
public record Warning(String field, Text text) {
    /** Beyond a tenth of the span, shear deformation adds several per cent to the deflection. */
    private static final double THIN = 0.1;

    private static final double SMALL_DEFLECTION = 0.5;
    private static final double DEPTH_ROUNDING = 0.0005;

    private static final double TENSILE_ROUNDING = 1.02;

    /** They cost no solving. */
    public static List<Warning> ofInput(Calculation calculation) {
        List<Warning> warnings = new ArrayList<>();
        addForGeometry(calculation, warnings);
        addForRibs(calculation, warnings);
        addForDepths(calculation, warnings);
        addForTensileStrength(calculation.slab(), warnings);
        warnings.addAll(OwnBars.warnings(calculation));
        for (int i = 0; i < calculation.slab().loads().size(); i++) {
            addForLoad(calculation, i, warnings);
        }
        addForVibration(calculation, warnings);
        if (calculation.buildUp().parts().isEmpty()
                && calculation.buildUp().roving().isEmpty()) {
            warnings.add(new Warning("loads", Text.of("warning.noLoads")));
        }
        if (calculation.slab().options().design().basis() == DesignOptions.Basis.PLASTIC) {
            HandCheck.Answer method = PlasticDesign.method(calculation);
            if (method.working() == null) {
                warnings.add(new Warning("design.basis", Text.of("warning.notPlastic", method.reason())));
            }
        }
        return warnings;
    }

    /** About the input, and about one solution of it. */
    public static List<Warning> of(Calculation calculation, PlateSolution solution) {
        List<Warning> warnings = new ArrayList<>(ofInput(calculation));
        Extreme furthest = Collections.max(
                List.of(solution.extreme(Field.W, Sense.MAX), solution.extreme(Field.W, Sense.MIN)),
                Comparator.comparingDouble(extreme -> Math.abs(extreme.value())));
        double deflection = Math.abs(furthest.value());
        if (deflection > SMALL_DEFLECTION * calculation.layout().thicknessAt(furthest.at())) {
            warnings.add(new Warning("geometry.h_cm", Text.of("warning.largeDeflection", Unit.MM.result(deflection))));
        }
        double error = solution.errorEstimate().overall();
        if (!(error <= ErrorEstimate.TOLERABLE)) {
            warnings.add(new Warning(
                    "",
                    Text.of(
                            "warning.inexact",
                            ErrorEstimate.bound(error),
                            solution.errorEstimate().at().rounded())));
        }
        return warnings;
    }

    private static void addForGeometry(Calculation calculation, List<Warning> warnings) {
        Plate plate = calculation.plate();
        double span = plate.span();
        if (plate.strips() == null
                && meanThickness(plate) > THIN * span * (plate.lines().size() == 1 ? 2 : 1)) {
            warnings.add(new Warning("geometry.h_cm", Text.of("warning.thick", Unit.M.result(span))));
        }
        List<Column> columns = calculation.layout().columns();
        for (int i = 0; i < columns.size() && plate.strips() == null; i++) {
            addForColumn(plate, columns.get(i), i, warnings);
        }
        List<Integer> shifted = IntStream.range(0, columns.size())
                .filter(i -> calculation.layout().shiftOf(i) > 0)
                .boxed()
                .toList();
        if (!shifted.isEmpty()) {
            warnings.add(new Warning(
                    "geometry.columns[" + shifted.get(0) + "]",
                    Text.of(
                            "warning.columnsAligned",
                            Text.joined(
                                    ", ",
                                    shifted.stream()
                                            .map(i -> Text.literal("P" + (i + 1)))
                                            .toList()))));
        }
    }

    /** What the user asked for, and ribs do not take. */
    private static void addForRibs(Calculation calculation, List<Warning> warnings) {
        Slab slab = calculation.slab();
        DesignOptions options = slab.options().design();
        if (!slab.system().isSolid() && options.reinforcement() == DesignOptions.Supply.MESH) {
            warnings.add(new Warning(DraftPaths.REINFORCEMENT, Text.of("warning.ribs.mesh")));
        }
        slab.system().onlyWay().ifPresent(way -> {
            if (calculation.layout().lines().stream()
                    .anyMatch(line -> line.support().isBeam())) {
                warnings.add(new Warning("system", Text.of("warning.ribs.beams")));
            }
            for (int i = 0; i < slab.loads().size(); i++) {
                if (slab.loads().get(i).kind() instanceof Load.Wall wall && wall.spread()) {
                    warnings.add(new Warning(
                            DraftPaths.item(DraftPaths.LOADS, i),
                            Text.of("warning.ribs.spread", slab.loads().get(i).title())));
                }
            }
            Stream.of(BarLayer.values())
                    .filter(layer -> layer.axis() != way && options.layers().containsKey(layer))
                    .forEach(layer -> warnings.add(
                            new Warning(DraftPaths.barLayer(layer), Text.of("warning.ribs.across", layer.title()))));
        });
    }

    private static void addForColumn(Plate plate, Column column, int index, List<Warning> warnings) {
        String field = "geometry.columns[" + index + "]";
        List<SupportLine> over = plate.lines().stream()
                .filter(line -> line.curve().contains(column.at()))
                .toList();
        if (!over.isEmpty() && over.stream().allMatch(line -> line.support().isRigid())) {
            warnings.add(new Warning(
                    field,
                    Text.of(
                            column.isMonolithic() ? "warning.stiffnessOnSupport" : "warning.columnOnSupport",
                            index + 1)));
        } else if (over.isEmpty() && column.isMonolithic()) {
            Region section = column.section().orElseThrow().region();
            plate.lines().stream()
                    .filter(line -> section.contains(line.curve().nearestTo(column.at())))
                    .findFirst()
                    .ifPresent(line -> warnings.add(
                            new Warning(field, Text.of("warning.columnBesideSupport", index + 1, line.name()))));
        }
    }

    private static double meanThickness(Plate plate) {
        return plate.thickness()
                + plate.zones().stream()
                                .mapToDouble(zone -> (zone.section().thickness() - plate.thickness())
                                        * zone.region().area())
                                .sum()
                        / plate.region().area();
    }

    /** A given d is used as it is, even where the cover leaves no room for it. */
    private static void addForDepths(Calculation calculation, List<Warning> warnings) {
        DesignOptions options = calculation.slab().options().design();
        for (BarLayer layer : BarLayer.values()) {
            LayerChoice choice = options.layer(layer);
            if (choice.depth() != null) {
                double diameter = Objects.requireNonNullElse(
                        choice.diameter(), options.steel().diameters().get(0));
                double deepest = calculation.plate().thickness() - calculation.cover() - diameter / 2;
                if (choice.depth() > deepest + DEPTH_ROUNDING) {
                    warnings.add(new Warning(
                            "design.layers." + layer.key() + ".d_cm",
                            Text.of("warning.depth", layer.title(), Unit.CM.result(Math.max(0, deepest)))));
                }
            }
        }
    }

    private static void addForTensileStrength(Slab slab, List<Warning> warnings) {
        Double given = slab.material().tensileStrength();
        DesignOptions options = slab.options().design();
        if (given != null) {
            double usual = new Strengths(slab.material().fck(), options.steel(), options.edition())
                    .fctm()
                    .value();
            if (Unit.MPA.fromBase(given) > TENSILE_ROUNDING * usual) {
                warnings.add(new Warning(
                        "material.fctm_MPa", Text.of("warning.tensile", Unit.MPA.result(Unit.MPA.toBase(usual)))));
            }
        }
    }

    private static void addForVibration(Calculation calculation, List<Warning> warnings) {
        CriticalFrequency.of(calculation.slab(), calculation.buildUp())
                .ifPresent(critical -> critical.assumedFor()
                        .ifPresent(entry -> warnings.add(new Warning(
                                "loads[" + entry + "].criticalFrequency_Hz",
                                Text.of(
                                        "warning.assumedFrequency",
                                        calculation.slab().loads().get(entry).title())))));
    }

    private static void addForLoad(Calculation calculation, int entry, List<Warning> warnings) {
        Load load = calculation.slab().loads().get(entry);
        String field = "loads[" + entry + "]";
        if (calculation.buildUp().missingAxles().contains(load)) {
            warnings.add(new Warning(field, Text.of("warning.axle", load.title())));
        }
        Curve edge = load.kind() instanceof Load.EdgeMoment moment
                ? moment.line()
                : load.kind() instanceof Load.GuardRail rail ? rail.line() : null;
        if (edge != null) {
            Curve line = calculation.layout().onEdge(edge).orElseThrow();
            for (SupportLine support : calculation.plate().lines()) {
                boolean clamped = support.support() == Support.Plain.CLAMPED;
                if (line.lengthAlong(support.curve(), Point.SAME) > Point.SAME
                        && (clamped || load.kind() instanceof Load.GuardRail)) {
                    warnings.add(new Warning(
                            field, Text.of(clamped ? "warning.momentOnClamp" : "warning.railOnSupport", load.title())));
                }
            }
        }
    }
}
