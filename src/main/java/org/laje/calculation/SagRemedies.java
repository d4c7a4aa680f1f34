package org.laje.calculation;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.nbr6118.service.SagPlace;
import org.laje.text.Text;
import org.laje.text.Unit;

/** What is worth trying on a slab that sags too much, beside more depth. */
final class SagRemedies {

    private static final double MOST_TIMES_THE_STEEL = 3;

    /** A layer with less than this share of its face's greatest moment hardly stiffens the slab. */
    private static final double LEADING = 0.4;

    private final Calculation calculation;
    private final DesignOptions options;
    private final PointDeflection sag;

    /** In mm, as is the l / 350 of Table 13.3 that bounds it. */
    private final double neededPrecamber;

    private final double mostPrecamber;

    SagRemedies(Calculation calculation) {
        this.calculation = calculation;
        this.options = calculation.slab().options().design();
        this.sag = calculation.design().deflection();
        this.neededPrecamber = Unit.MM.fromBase(sag.total() - sag.limit());
        this.mostPrecamber = Math.floor(Unit.MM.fromBase(sag.place().span() / 350) + 1e-6);
    }

    /** Alone if that can be enough; else all that is allowed, with each change of the first of {@code deeper}. */
    List<Remedy> precamber(DoubleFunction<List<Remedy>> deeper) {
        double now = Unit.MM.fromBase(options.precamber());
        if (sag.upward()) {
            return lessPrecamber(options, 2);
        }
        if (neededPrecamber <= mostPrecamber) {
            return List.of(Remedy.inSteps(now, 1, mostPrecamber, neededPrecamber, SagRemedies::precamberOf));
        }
        return deeper.apply(sag.total() / (sag.limit() + Unit.MM.toBase(mostPrecamber))).stream()
                .limit(now < mostPrecamber ? 1 : 0)
                .map(remedy -> remedy.with(precamberOf(mostPrecamber)))
                .toList();
    }

    static List<Remedy> lessPrecamber(DesignOptions options, double excess) {
        double now = Unit.MM.fromBase(options.precamber());
        return List.of(Remedy.inSteps(now, -1, 0, now / excess, SagRemedies::precamberOf));
    }

    /** In the leading layers of the face that cracks, by tenths of the most that each has. Bars that the user drew or spaced are left alone. */
    List<Remedy> moreSteel(double excess) {
        boolean top = sag.place().carried() == SagPlace.Carried.BY_ROOT;
        List<BarLayer> face =
                Stream.of(Axis.values()).map(axis -> BarLayer.of(top, axis)).toList();
        double greatest = face.stream()
                .mapToDouble(layer -> most(layer, spot -> spot.need().moment()))
                .max()
                .orElseThrow();
        List<BarLayer> leading = face.stream()
                .filter(layer -> most(layer, spot -> spot.need().moment()) >= LEADING * greatest)
                .filter(layer -> most(layer, spot -> spot.steel().area()) > 0)
                .filter(layer -> !options.layer(layer).hasOwnGroups()
                        && options.layer(layer).spacing() == null)
                .toList();
        return leading.isEmpty() || sag.upward()
                ? List.of()
                : List.of(Remedy.inSteps(
                        1,
                        0.1,
                        MOST_TIMES_THE_STEEL,
                        excess * excess,
                        times -> leading.stream()
                                .map(layer -> timesItsSteel(layer, times))
                                .reduce(Change::and)
                                .orElseThrow()));
    }

    private Change timesItsSteel(BarLayer layer, double times) {
        double now = Unit.CM2_M.fromBase(most(layer, spot -> spot.steel().area()));
        return areaIn(layer, Math.ceil(10 * times * now) / 10);
    }

    static Change areaIn(BarLayer layer, double area) {
        return new Change(Text.of("change.area", area, layer.title()), DraftPaths.barLayer(layer) + ".As_cm2_m", area);
    }

    private double most(BarLayer layer, ToDoubleFunction<Spot> figure) {
        return calculation.design().steel().layer(layer).spots().stream()
                .mapToDouble(figure)
                .reduce(0, Math::max);
    }

    private static Change precamberOf(double millimetres) {
        return new Change(Text.of("change.precamber", millimetres), DraftPaths.PRECAMBER, millimetres);
    }
}
