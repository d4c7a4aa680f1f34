package org.laje.nbr6118.ribs;

import static org.laje.formula.Expression.given;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.system.Profile;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.section.Section;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The top bars of a waffle are spread evenly, so between its ribs the flange alone must hold them. */
final class FlangeBars {
    private static final double BESIDE_STEP = 0.02;

    private FlangeBars() {}

    static List<Check> of(Reinforcement steel) {
        Ground ground = steel.demands().ground();
        Profile profile = ground.sections().base().profile();
        if (profile.ribs().size() < 2) {
            return List.of();
        }
        List<Spot> spots = Stream.of(BarLayer.TOP_X, BarLayer.TOP_Y)
                .flatMap(layer -> steel.layer(layer).spots().stream())
                .toList();
        List<Check> checks = new ArrayList<>();
        spots.stream()
                .filter(spot -> spot.need().section().profile().hasVoids()
                        && spot.steel().area() > 0)
                .max(Comparator.comparingDouble(
                        spot -> underside(steel.placement(), spot).value()))
                .ifPresent(spot -> {
                    Worksheet sheet = new Worksheet();
                    Expression needed =
                            sheet.step("flangeForBars", "h_f,min", underside(steel.placement(), spot), Unit.CM);
                    checks.add(Check.of(
                                    "flange-bars",
                                    "7.4.7",
                                    sheet.steps(),
                                    needed,
                                    given("h_f", profile.flange(), Unit.CM),
                                    spot.need().layer().title())
                            .asRule());
                });
        spots.stream()
                .filter(spot -> entersAVoid(ground, spot))
                .findFirst()
                .ifPresent(spot -> checks.add(Check.notMade(
                        "sunken-bars",
                        "9.4.2.5",
                        Text.of("mend.sunken-bars", spot.need().at().rounded()))));
        return checks;
    }

    /** From the top face, in cm. The inner layer lies under the outer one only where that has bars too. */
    private static Expression underside(Placement placement, Spot spot) {
        BarLayer layer = spot.need().layer();
        double above = placement.ground().isOuter(layer)
                ? 0
                : placement.at(layer.crossing(), spot.need().at()).diameter();
        Expression cover = given("c", spot.need().section().cover(), Unit.CM);
        return (above == 0 ? cover : cover.plus(given("∅_1", above, Unit.CM)))
                .plus(given("∅", spot.steel().diameter(), Unit.CM));
    }

    /** The bars of a sunken zone run on at their own level, which beside it may be below the flange. */
    private static boolean entersAVoid(Ground ground, Spot spot) {
        Section own = spot.need().section();
        Section base = ground.sections().base();
        Point step = spot.need().layer().axis().point(BESIDE_STEP, 0);
        return base.thickness() - own.thickness() + own.cover() + spot.steel().diameter()
                        > base.profile().flange()
                && own.thickness() < base.thickness()
                && spot.need().moment() > spot.need().cut().plainMoment()
                && Stream.of(spot.need().at().plus(step), spot.need().at().minus(step))
                        .anyMatch(at -> ground.framing().region().contains(at)
                                && ground.sections().at(at).profile().hasVoids());
    }
}
