package org.laje.nbr6118.punching;

import static org.laje.formula.Expression.found;
import static org.laje.formula.Expression.min;
import static org.laje.formula.Expression.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Check;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.StudLimits;
import org.laje.nbr6118.bending.Wish;
import org.laje.nbr6118.section.PunchingStrength;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Works the checks of 19.5.3 on the contours of one place, on one sheet. */
final class Verification {
    /** Bars that are added for punching lie a little deeper than those that they replace. */
    private static final double SPARE = 1.04;

    /** A ratio this far beyond the greatest is still worth a try, since the bars come in steps. */
    private static final double NEARLY = 1.15;

    private final Place place;
    private final Contours contours;
    private final Worksheet sheet = new Worksheet();
    private final Expression dx;
    private final Expression dy;
    private final Expression d;
    private final List<Judged> judged = new ArrayList<>();
    private final Map<Ring, PunchingResult.Stress> stresses = new EnumMap<>(Ring.class);
    private @Nullable ShearSteel steel;
    private @Nullable Wish wish;
    private boolean narrow;

    /** The slab round it, and what may be added there. */
    record Place(Framing framing, Sections sections, DesignOptions.PunchingSteel allowed, StudLimits limits) {}

    /** A contour, with the depth along it and what it resists. */
    record Judged(Contours.Worked worked, Expression depth, PunchingStrength strength, Expression resisted) {
        double ratio() {
            return worked.acting().value() / resisted.value();
        }

        Judged against(Expression other) {
            return new Judged(worked, depth, strength, other);
        }
    }

    Verification(Place place, Contours contours) {
        this.place = place;
        this.contours = contours;
        this.dx = found("d_x", contours.bars(Axis.X, 0).depth(), Unit.CM);
        this.dy = found("d_y", contours.bars(Axis.Y, 0).depth(), Unit.CM);
        this.d = sheet.step(
                contours.isOutsideAPanel() ? "meanDepth.outside" : "meanDepth",
                "d",
                dx.plus(dy).over(2),
                Unit.CM,
                "19.5.2.1");
    }

    Place place() {
        return place;
    }

    Contours contours() {
        return contours;
    }

    /** Against the crushing of the struts. */
    Verification atFace() {
        contours.work(sheet, Ring.FACE, number(0), d)
                .ifPresentOrElse(
                        worked -> {
                            PunchingStrength none = new PunchingStrength(place.sections.strengths(), d, number(0));
                            keep(Ring.FACE, new Judged(worked, d, none, sheet.add(none.crushing())));
                        },
                        () -> narrow = true);
        return this;
    }

    /** At 2d, and with reinforcement if it needs it and may have it. */
    Verification atTwiceTheDepth() {
        Judged plain = judge(sheet, Ring.CRITICAL, number(2).times(d), 0).orElse(null);
        if (plain == null) {
            narrow = true;
            return this;
        }
        keep(Ring.CRITICAL, plain);
        if (plain.ratio() <= 1) {
            return this;
        }
        double most = PunchingStrength.mostAddedRatio(place.sections.strengths());
        if (place.allowed == DesignOptions.PunchingSteel.NONE) {
            wishFor(plain, 0, most);
            return this;
        }
        // Studs are soon cheaper than bars.
        boolean barsWillDo = wishFor(plain, 0, most / 2);
        new SteelChoice(this, plain, sheet).choose().ifPresent(chosen -> {
            steel = chosen.steel();
            judged.set(judged.size() - 1, chosen.reinforced());
            keep(Ring.OUTER, chosen.outer());
            if (!barsWillDo && chosen.outer().ratio() > 1) {
                wishFor(chosen.outer(), chosen.steel().reach(), most);
            }
        });
        return this;
    }

    /** A contour against τRd1, with the bars out to 3d beyond a margin. Empty if the slab is too narrow for it. */
    Optional<Judged> judge(Worksheet on, Ring ring, Expression distance, double margin) {
        Expression r = on.add(new Step(
                        Text.of("step.contourDistance", ring.letter(contours.isOutsideAPanel())),
                        ring.symbol("r"),
                        distance,
                        Unit.CM)
                .per("19.5.2"));
        double thinner = contours.thinning(r.value() / 100);
        Expression reached = thinner > Point.SAME
                ? on.found(
                        Text.of("step.contourDepth", ring.letter(contours.isOutsideAPanel())),
                        ring.symbol("d_a"),
                        Math.max(d.value() / 100 - thinner, d.value() / 1000),
                        Unit.CM)
                : d;
        return contours.work(on, ring, r, reached).map(worked -> {
            Expression ratioX = found("A_sx", contours.bars(Axis.X, margin).area(), Unit.CM2_M)
                    .over(number(100).times(thinner > Point.SAME ? reached : dx));
            Expression ratioY = found("A_sy", contours.bars(Axis.Y, margin).area(), Unit.CM2_M)
                    .over(number(100).times(thinner > Point.SAME ? reached : dy));
            Expression ratio = on.step(
                    "tensionRatio",
                    ring.symbol("ρ"),
                    min(ratioX.times(ratioY).sqrt(), number(0.02)),
                    Unit.NONE,
                    "19.5.3.2");
            PunchingStrength strength = new PunchingStrength(place.sections.strengths(), reached, ratio);
            on.add(strength.sizeFactor());
            return new Judged(
                    worked, reached, strength, on.add(strength.plain(ring.letter(contours.isOutsideAPanel()))));
        });
    }

    /** For the bars, up to a ratio, that a contour beyond a margin needs. Returns whether they are within that ratio. */
    private boolean wishFor(Judged contour, double margin, double most) {
        double needed =
                SPARE * contour.strength.ratioFor(contour.worked.acting().value());
        if (needed <= SPARE * NEARLY * most) {
            wish = contours.wishedOver(margin)
                    .map(places -> new Wish(places, Math.min(most, needed) * contour.depth.value() / 100))
                    .orElse(null);
        }
        return needed <= most;
    }

    private void keep(Ring ring, Judged contour) {
        judged.add(contour);
        Contours.Worked worked = contour.worked;
        stresses.put(
                ring,
                new PunchingResult.Stress(
                        worked.length().value(),
                        worked.acting().value(),
                        contour.resisted.value(),
                        worked.load(),
                        worked.path().pieces()));
    }

    /** On the contour that uses most of its strength. {@code id} names the sentence of its title. */
    PunchingResult.Part result(String id, Text title) {
        if (narrow) {
            return PunchingResult.Part.notMade("punching.narrow", title);
        }
        Judged worst = Collections.max(judged, Comparator.comparingDouble(Judged::ratio));
        return new PunchingResult.Part(
                Check.of(id, "19.5", sheet.steps(), worst.worked.acting(), worst.resisted, title),
                Map.copyOf(stresses),
                Optional.ofNullable(steel),
                Optional.ofNullable(wish));
    }
}
