package org.laje.nbr6118.ribs;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.system.LatticeType;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.section.Lattices;
import org.laje.nbr6118.section.Sections;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The least sizes of 13.2.4.2, and whether the steel fits in the ribs. */
final class RibSizes {
    private static final String CLAUSE = "13.2.4.2";
    /** Beyond this spacing the flange is a solid slab on a grid of beams. */
    private static final double WIDEST = 1.1;

    private RibSizes() {}

    static List<Check> of(Placement placement) {
        Sections sections = placement.ground().sections();
        Profile profile = sections.base().profile();
        Collection<Rib> ribs = profile.ribs().values();
        Worksheet sheet = new Worksheet();
        Expression clear =
                found("l_0", ribs.stream().mapToDouble(Rib::clearSpan).max().orElseThrow(), Unit.CM);
        Expression flange = sheet.step("leastFlange", "h_f,min", max(number(4), clear.over(15)), Unit.CM, CLAUSE);
        List<Check> checks = new ArrayList<>(List.of(
                Check.of("flange-thickness", CLAUSE, sheet.steps(), flange, given("h_f", profile.flange(), Unit.CM))
                        .asRule(),
                Check.of(
                                "rib-width",
                                CLAUSE,
                                List.of(),
                                given("b_w,min", 5),
                                given(
                                        "b_w",
                                        ribs.stream()
                                                .mapToDouble(Rib::leastWidth)
                                                .min()
                                                .orElseThrow(),
                                        Unit.CM))
                        .asRule()));
        if (ribs.stream().anyMatch(rib -> rib.spacing() > WIDEST + Point.SAME)) {
            checks.add(Check.notMade("rib-spacing", CLAUSE, Text.of("mend.rib-spacing")));
        }
        checks.addAll(Check.worst(
                placement.ribs().stream().map(bars -> fit(bars, sections)).toList()));
        return checks;
    }

    private static Check fit(RibBars bars, Sections sections) {
        LatticeType lattice = bars.lattice();
        Worksheet sheet = new Worksheet();
        if (lattice != null) {
            double cover =
                    sections.base().cut(BarLayer.of(false, bars.line().axis())).cover();
            Expression needed = sheet.step(
                    "latticeDepth",
                    "h_min",
                    given("c", cover, Unit.CM)
                            .plus(given("h_TR", lattice.height(), Unit.CM))
                            .plus(given("c_sup", Lattices.TOP_COVER, Unit.CM)),
                    Unit.CM);
            return Check.of(
                            "lattice-height",
                            "NBR 14859",
                            sheet.steps(),
                            needed,
                            given(
                                    "h",
                                    sections.thinnestAlong(bars.line().line()).thickness(),
                                    Unit.CM),
                            lattice.name())
                    .asRule();
        }
        Expression sides = number(2).times(given("c", sections.base().cover(), Unit.CM));
        Expression around = sections.stirrup() == 0
                ? sides
                : sides.plus(number(RibBars.legs(bars.line().rib(), sections))
                        .times(given("∅_t", sections.stirrup(), Unit.CM)));
        Expression needed = sheet.step(
                "widthForBars", "b_min", around.plus(given("∅", bars.diameter(), Unit.CM)), Unit.CM, "7.4.7");
        Expression width =
                sheet.found("widthAtBars", "b", bars.room(sections) + Unit.CM.toBase(around.value()), Unit.CM);
        return Check.of("rib-bars", "7.4.7", sheet.steps(), needed, width).asRule();
    }
}
