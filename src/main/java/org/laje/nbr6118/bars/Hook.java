package org.laje.nbr6118.bars;

/**
 * What is bent off at the end of a bar.
 *
 * @param centimetres the length of bar that it takes, beyond the straight part
 */
public record Hook(Bend bend, int centimetres) {
    public static final Hook NONE = new Hook(Bend.NONE, 0);

    /** In diameters, round a pin of 5 (9.4.2.3): the bend and a tail of 8. */
    private static final double SQUARE_LEG = 11.5;

    /** The same for a half turn and a tail of 2. */
    private static final double HALF_TURN_LENGTH = 8;

    /** Bars from this diameter on take a pin of 8. */
    private static final double THICK = 0.02;

    /** How the bar is bent. */
    public enum Bend {
        NONE,
        SQUARE,
        HALF_TURN,
        /** Across the slab's depth and back: the rest of a U-bar, or the end of a top bar at an edge column. */
        U
    }

    /** Square if its tail fits in the depth that there is; else a half turn, which may be tilted. */
    public static Hook within(double depth, double diameter) {
        boolean thick = diameter >= THICK;
        int leg = inCentimetres((SQUARE_LEG + (thick ? 1.5 : 0)) * diameter);
        return leg <= 100 * depth + 1e-6
                ? new Hook(Bend.SQUARE, leg)
                : new Hook(Bend.HALF_TURN, inCentimetres((HALF_TURN_LENGTH + (thick ? 3.5 : 0)) * diameter));
    }

    /** Rounded up. */
    public static int inCentimetres(double length) {
        return (int) Math.ceil(100 * length - 0.01);
    }

    Hook longer(int by) {
        return new Hook(bend, centimetres + by);
    }
}
