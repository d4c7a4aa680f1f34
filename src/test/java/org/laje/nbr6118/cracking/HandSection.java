package org.laje.nbr6118.cracking;

import java.util.function.DoubleUnaryOperator;

/** A T of C25 concrete, or a rectangle, from the textbook's formulas alone. In kN and m. */
record HandSection(double flangeWidth, double flange, double web, double height, double tensileStrength) {
    /** Ecs and fct,m of 8.2.8 and 8.2.5. */
    static final double MODULUS = (0.8 + 0.2 * 25 / 80) * 5600e3 * 5;

    static final double FCTM = 300 * Math.cbrt(25 * 25);

    /** αf of 17.3.2.1.2, for loads applied at one month. */
    static final double CREEP = 2 - 0.68 * 0.996;

    private static final double MODULAR = 210e6 / MODULUS;

    static HandSection rectangle(double width, double height) {
        return new HandSection(width, height, width, height, FCTM);
    }

    static HandSection tee(double flangeWidth, double flange, double web, double height) {
        return new HandSection(flangeWidth, flange, web, height, FCTM);
    }

    double inertia() {
        double aboutTop = (web * Math.pow(height, 3) + (flangeWidth - web) * Math.pow(flange, 3)) / 3;
        return aboutTop - area() * centroid() * centroid();
    }

    double saggingCrack() {
        return (flangeWidth == web ? 1.5 : 1.2) * tensileStrength * inertia() / (height - centroid());
    }

    double hoggingCrack() {
        return (flangeWidth == web ? 1.5 : 1.3) * tensileStrength * inertia() / centroid();
    }

    /** From a moment to its curvature, with the bars of both faces at one depth. */
    DoubleUnaryOperator curvature(double bottomArea, double topArea, double depth) {
        double sagging = crackedInertia(flangeWidth - web, bottomArea, depth);
        double hogging = crackedInertia(0, topArea, depth);
        return moment -> {
            double whole = Math.pow(Math.min(1, (moment > 0 ? saggingCrack() : hoggingCrack()) / Math.abs(moment)), 4);
            return moment / (MODULUS * (whole * inertia() + (1 - whole) * (moment > 0 ? sagging : hogging)));
        };
    }

    private double crackedInertia(double wings, double steel, double depth) {
        DoubleUnaryOperator below = x -> Math.max(0, x - flange);
        double axis = HandSpan.root(
                x -> ((web + wings) * x * x - wings * Math.pow(below.applyAsDouble(x), 2)) / 2
                        - MODULAR * steel * (depth - x),
                0,
                depth);
        return ((web + wings) * Math.pow(axis, 3) - wings * Math.pow(below.applyAsDouble(axis), 3)) / 3
                + MODULAR * steel * Math.pow(depth - axis, 2);
    }

    private double area() {
        return web * height + (flangeWidth - web) * flange;
    }

    /** From the top. */
    private double centroid() {
        return (web * height * height + (flangeWidth - web) * flange * flange) / (2 * area());
    }
}
