package org.laje.nbr6118.bars;

import static org.laje.formula.Expression.given;
import static org.laje.formula.Expression.max;
import static org.laje.formula.Expression.number;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.spans.RibLine;
import org.laje.text.Unit;

/** The anchorage of a cast rib's bottom bars in a simple end support (18.3.2.4.1). */
public final class RibEnd {
    public static final String CLAUSE = "18.3.2.4.1";

    private RibEnd() {}

    /** Whether a rib that ends on this support must anchor in its width. */
    public static boolean isSimple(Ground ground, @Nullable SupportLine support) {
        return support != null
                && !support.support().resistsTurning()
                && ground.framing().region().asEdge(support.curve()).isPresent();
    }

    /** Empty if it was given no width. */
    public static OptionalDouble widthOf(Ground ground, SupportLine support) {
        Layout layout = ground.framing().layout();
        double width = support.support() instanceof Support.BeamSection beam
                ? beam.width()
                : 2 * (layout.beyondFace(support.id()) + layout.beyondLine(support.id()));
        return width > 0 ? OptionalDouble.of(width) : OptionalDouble.empty();
    }

    /** r + 5.5∅ of a hooked bar, and never under 6 cm, in cm. */
    public static Expression leastLength(double diameter) {
        return max(number(diameter >= 0.02 ? 9.5 : 8).times(given("∅", diameter, Unit.CM)), number(6));
    }

    /** Whether the hook of such a bar fits in each of a rib's simple end supports whose width is known. */
    public static boolean hasRoom(Ground ground, RibLine rib, double diameter) {
        double needed = Unit.CM.toBase(leastLength(diameter).value())
                + ground.sections().base().cover();
        return Stream.of(rib.span().start(), rib.span().end())
                .filter(support -> isSimple(ground, support))
                .allMatch(support ->
                        widthOf(ground, Objects.requireNonNull(support)).orElse(needed) >= needed - Point.SAME);
    }
}
