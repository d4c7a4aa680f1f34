package org.laje.drawing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.text.Unit;

/**
 * Bands between round values: blue above zero and orange below, darker in even steps of lightness as the value grows.
 * The pair stays apart for colour-blind readers, and the lightness alone carries the size in black and white.
 */
public final class ColourScale {
    private static final int MOST_BANDS = 12;
    private static final int BANDS_ABOVE = 6;

    private final Unit unit;
    private final double step;
    private final double[] levels;
    private final boolean flat;
    private final boolean startsBlank;

    /** The limits are in base units; the round values are round in {@code unit}. */
    ColourScale(double low, double high, Unit unit) {
        this.unit = unit;
        double from = Math.min(0, unit.fromBase(low));
        double to = Math.max(0, unit.fromBase(high));
        this.flat = to <= from;
        this.step = Ticks.step(to > from ? to - from : MOST_BANDS, MOST_BANDS);
        this.levels = Ticks.covering(from, to, step);
        this.startsBlank = false;
    }

    private ColourScale(double[] levels, double step, Unit unit) {
        this.unit = unit;
        this.step = step;
        this.levels = levels;
        this.flat = false;
        this.startsBlank = true;
    }

    /** Its first band, from zero to a round threshold, is blank; the next is plainly not. */
    static ColourScale above(double threshold, double high, Unit unit) {
        double from = unit.fromBase(threshold);
        double to = Math.max(1.2 * from, unit.fromBase(high));
        double step = Ticks.step(to - from, BANDS_ABOVE);
        DoubleStream higher = Arrays.stream(Ticks.covering(from, to, step)).filter(level -> level > from * (1 + 1e-6));
        return new ColourScale(
                DoubleStream.concat(DoubleStream.of(0, from), higher).toArray(), step, unit);
    }

    public int bands() {
        return levels.length - 1;
    }

    /** The lower limit of a band, in base units. */
    public double level(int band) {
        return unit.toBase(levels[band]);
    }

    /** Whether its lower limit is where the sign changes, or where the blank ends. */
    public boolean isDivide(int band) {
        return levels[band] == 0 || (startsBlank && band == 1);
    }

    /** On dark paper the bands grow lighter instead, so that the light ink of supports and loads shows on them. */
    public Colour colour(int band, Palette palette) {
        if (startsBlank && band == 0) {
            return palette.paper();
        }
        double middle = (levels[band] + levels[band + 1]) / 2;
        double depth = startsBlank
                ? 0.2 + 0.8 * (band - 0.5) / (bands() - 1)
                : flat ? 0 : Math.abs(middle) / Math.max(-levels[0], levels[bands()]);
        double lightness = palette.equals(Palette.DARK) ? 0.27 + 0.37 * depth : 0.97 - 0.52 * depth;
        return middle > 0
                ? Colour.perceptual(lightness, 0.02 + 0.13 * Math.sqrt(depth) * (1 - 0.15 * depth), 195 + 65 * depth)
                : Colour.perceptual(lightness, 0.02 + 0.15 * Math.sqrt(depth), 85 - 55 * depth);
    }

    public double legendWidth(Sketch sketch) {
        Medium medium = sketch.medium();
        double labels = IntStream.of(0, 1, bands())
                .mapToDouble(level -> medium.width(label(level, medium), medium.small()))
                .reduce(0, Math::max);
        return Math.max(sketch.unit(17) + labels, medium.width(unit.symbol(), medium.small())) + sketch.unit(4);
    }

    /** A bar with the title and the unit above it, centred on a height. */
    public void drawLegend(Sketch sketch, String title, double x, double middle, double room) {
        Medium medium = sketch.medium();
        TextStyle small = medium.small().in(medium.palette().ink());
        double band = Math.min(sketch.unit(17), (room - sketch.unit(38)) / bands());
        double bottom = middle + sketch.unit(15) + band * bands() / 2;
        double top = bottom - band * bands();
        sketch.text(
                title,
                new Point(x, top - sketch.unit(24)),
                Sketch.Align.LEFT,
                medium.text().inBold());
        sketch.text(unit.symbol(), new Point(x, top - sketch.unit(12)), Sketch.Align.LEFT, medium.small());
        double right = x + sketch.unit(12);
        for (int k = 0; k < bands(); k++) {
            sketch.fill(
                    colour(k, medium.palette()),
                    new Box(x, bottom - (k + 1) * band, right, bottom - k * band).corners());
        }
        int every = (int) Math.ceil(1.15 * small.size() / band);
        for (int k = 0; k <= bands(); k++) {
            double y = bottom - k * band;
            sketch.line(
                    sketch.pen(medium.palette().muted(), 0.4), new Point(x, y), new Point(right + sketch.unit(2.5), y));
            if ((startsBlank ? k - 1 : Math.round(levels[k] / step)) % every == 0) {
                sketch.text(label(k, medium), new Point(right + sketch.unit(5), y), Sketch.Align.LEFT, small);
            }
        }
        sketch.loop(sketch.pen(medium.palette().muted(), 0.5), new Box(x, top, right, bottom).corners());
    }

    private String label(int level, Medium medium) {
        // The threshold may need more decimals than the step.
        boolean finer = startsBlank && level == 1 && levels[1] < step;
        return Ticks.label(levels[level], finer ? levels[1] : step, medium.language());
    }
}
