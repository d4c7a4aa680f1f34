package org.laje.nbr6118;

import static org.laje.formula.Expression.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.laje.formula.Check;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.actions.LoadFactorCheck;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Bays;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The least concrete class, thickness and cover, and loads that could not be applied. */
public final class GeneralChecks {
    /** Nearly two bars at the widest spacing of main bars. */
    private static final double NARROWEST_PART = 0.35;

    /** In mm. */
    private static final double LEAST_COVER = 15;

    private GeneralChecks() {}

    static List<Check> of(DesignBasis basis) {
        Sections.Part thin = thinnestForItsUse(basis);
        double least = leastThickness(basis, thin);
        boolean stronger = basis.sections().strengths().fck().value()
                > basis.sections().durability().strength();
        double cover = Math.max(LEAST_COVER, Sections.usualCover(basis.slab()) - (stronger ? 5 : 0));
        List<Check> checks = new ArrayList<>(List.of(
                Check.of(
                                "concrete-class",
                                "7.4.2",
                                List.of(),
                                given("f_ck,min", basis.sections().durability().strength()),
                                basis.sections().strengths().fck(),
                                basis.options().exposure().name(),
                                basis.sections().durability().strength())
                        .asRule(),
                Check.of(
                                "thickness",
                                "13.2.4.1",
                                List.of(),
                                given("h_min", least, Unit.CM),
                                given("h", thin.thickness(), Unit.CM),
                                Unit.CM.given(least))
                        .asRule(),
                Check.of(
                                "cover",
                                "7.4.7.6",
                                List.of(),
                                given("c_min", cover),
                                given("c", basis.cover(), Unit.MM),
                                cover)
                        .asRule()));
        if (thin.section().profile().hasRibs()) {
            checks.removeIf(check -> check.id().equals("thickness"));
        }
        basis.actions()
                .buildUp()
                .missingAxles()
                .forEach(load ->
                        checks.add(Check.notMade("axle", "NBR 6120, 6.6.1", Text.of("warning.axle", load.title()))));
        checks.addAll(LoadFactorCheck.of(basis.actions()));
        narrowPart(basis)
                .ifPresent(at -> checks.add(
                        Check.notMade("narrow-zone", "13.2.4.2", Text.of("mend.narrow-zone", at.rounded()))));
        return checks;
    }

    /** The checks smear the bars over their spacing, which says nothing of a rib or a groove that holds one bar or none. */
    private static Optional<Point> narrowPart(DesignBasis basis) {
        List<Sections.Part> parts = basis.sections().parts();
        return (basis.slab().system().isSolid()
                        ? parts
                        : basis.sections().solidAmongRibs(basis.framing().region()))
                .stream()
                        .filter(part -> parts.size() > 1)
                        .flatMap(part -> part.region().pieces().stream())
                        .filter(GeneralChecks::isNarrow)
                        .map(Region::deepest)
                        .findFirst();
    }

    private static boolean isNarrow(Region piece) {
        Point middle = piece.deepest();
        double width = 2
                * piece.edges().stream()
                        .mapToDouble(edge -> edge.distanceTo(middle))
                        .min()
                        .orElseThrow();
        double meanWidth = 2
                * piece.area()
                / piece.edges().stream().mapToDouble(Curve::length).sum();
        return width < NARROWEST_PART || meanWidth < NARROWEST_PART / 2;
    }

    /** The part that comes nearest to its least thickness, or lies furthest under it. */
    public static Sections.Part thinnestForItsUse(DesignBasis basis) {
        return Collections.max(
                basis.sections().parts(),
                Comparator.comparingDouble(part -> leastThickness(basis, part) / part.thickness()));
    }

    /** Of the slab outside its zones. */
    public static double leastThickness(DesignBasis basis) {
        return leastThickness(basis, basis.sections().parts().get(0));
    }

    /** 13.2.4.1, by what the part itself does. Ribs have the rules of 13.2.4.2 in its place. */
    public static double leastThickness(DesignBasis basis, Sections.Part part) {
        if (part.section().profile().hasRibs()) {
            return 0;
        }
        int byUse = switch (use(basis)) {
            case ROOF -> 7;
            case FLOOR -> 8;
            case VEHICLES -> 10;
            case HEAVY_VEHICLES -> 12;
        };
        boolean hangs =
                basis.framing().cantilevers().stream().anyMatch(cantilever -> overlap(part, cantilever.region()));
        return Unit.CM.toBase(Math.max(Math.max(byUse, hangs ? 10 : 0), leastOnColumns(basis, part)));
    }

    /** In cm: 16 in a bay of a flat slab, but 14 outside the capitals when every column stands in a thicker zone. */
    private static int leastOnColumns(DesignBasis basis, Sections.Part part) {
        Bays bays = basis.framing().bays();
        if (bays.all().stream().noneMatch(bay -> bays.hasBareColumn(bay) && overlap(part, bay.region()))) {
            return 0;
        }
        return basis.framing().bareColumns().stream()
                        .allMatch(column -> basis.sections().at(column.at()).thickness() > part.thickness())
                ? 14
                : 16;
    }

    private static boolean overlap(Sections.Part part, Region region) {
        return part.region().within(region).area() > 100 * Point.SAME;
    }

    /** A garage load from the catalogue says what the slab carries, whatever use was chosen. */
    private static DesignOptions.Use use(DesignBasis basis) {
        DesignOptions.Use chosen = basis.options().use();
        return basis.actions().buildUp().carriesHeavyVehicles()
                ? DesignOptions.Use.HEAVY_VEHICLES
                : basis.actions().buildUp().isGarage() && chosen != DesignOptions.Use.HEAVY_VEHICLES
                        ? DesignOptions.Use.VEHICLES
                        : chosen;
    }

    /**
     * A fortieth of the span, or a twelfth of a cantilever, to the next centimetre; never under the least. Ribs take a twenty-fifth one
     * way and a thirtieth both ways, or a tenth of a cantilever. For the slab outside its zones.
     */
    public static double firstGuess(DesignBasis basis) {
        Sections.Part main = basis.sections().parts().get(0);
        int ways = main.section().profile().ribs().size();
        double bySpan = DoubleStream.concat(
                        basis.framing().bays().all().stream()
                                .filter(bay -> overlap(main, bay.region()))
                                .mapToDouble(bay -> bay.span() / (ways == 0 ? 40 : ways == 1 ? 25 : 30)),
                        basis.framing().cantilevers().stream()
                                .filter(cantilever -> overlap(main, cantilever.region()))
                                .mapToDouble(cantilever -> cantilever.length() / (ways == 0 ? 12 : 10)))
                .max()
                .orElse(0);
        return Math.max(leastThickness(basis), Unit.CM.toBase(Math.min(100, Math.ceil(100 * bySpan - 1e-9))));
    }
}
