package org.laje.nbr6118.ribs;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Worksheet;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.structure.SupportId;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.punching.ShearSteel;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.text.Unit;

/** Punching is worked for solid concrete, so in a waffle each column needs a solid head that holds its outermost contour. */
final class SolidHeads {
    private SolidHeads() {}

    /** The worst. */
    static List<Check> of(Ground ground, Actions actions, List<PunchingResult> punching) {
        List<Region> ribbed = ground.sections().parts().stream()
                .filter(part -> part.section().profile().hasVoids())
                .map(Sections.Part::region)
                .toList();
        List<Check> checks = new ArrayList<>();
        for (BareColumn column : ground.framing().bareColumns()) {
            List<Point> face =
                    column.section().map(section -> section.loop().polygon()).orElse(List.of(column.at(), column.at()));
            checks.add(check(ground, ribbed, face, column.id(), punching));
        }
        actions.relief()
                .shortWalls()
                .forEach(wall -> checks.add(check(
                        ground,
                        ribbed,
                        List.of(wall.curve().from(), wall.curve().to()),
                        wall.id(),
                        punching)));
        return Check.worst(checks);
    }

    private static Check check(
            Ground ground, List<Region> ribbed, List<Point> face, SupportId support, List<PunchingResult> punching) {
        Section section = ground.sections().at(Box.holding(face).centre());
        double studs = punching.stream()
                .filter(result -> result.support().equals(support))
                .flatMap(result -> result.steel().stream())
                .mapToDouble(ShearSteel::reach)
                .reduce(0, Math::max);
        double solid = ribbed.stream()
                .mapToDouble(region -> gap(region, face))
                .min()
                .orElse(ground.framing().plate().span());
        Worksheet sheet = new Worksheet();
        double thinnest = ground.diameters(section).get(0);
        Expression contour =
                number(2).times(found("d", section.depth(thinnest, thinnest / 2).base(), Unit.CM));
        Expression needed = sheet.step(
                "headNeeded",
                "l_min",
                studs == 0 ? contour : found("l_s", studs, Unit.CM).plus(contour),
                Unit.CM,
                "19.5.2");
        Expression reach = sheet.found("headReach", "l_c", solid, Unit.CM);
        return Check.of("solid-head", "19.5.2", sheet.steps(), needed, reach, support.name());
    }

    /** Between a region and a polygon. */
    private static double gap(Region region, List<Point> face) {
        DoubleStream fromCorners = face.stream().mapToDouble(region::distanceTo);
        DoubleStream toSides = IntStream.range(0, face.size())
                .mapToObj(k -> new Segment(face.get(k), face.get((k + 1) % face.size())))
                .filter(side -> side.length() > Point.SAME)
                .flatMapToDouble(side -> region.edges().stream().mapToDouble(edge -> side.distanceTo(edge.from())));
        return DoubleStream.concat(fromCorners, toSides).min().orElseThrow();
    }
}
