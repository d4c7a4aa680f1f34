package org.laje.geometry;

import org.laje.text.Language;
import org.laje.text.Text;

/** A point of the plan, or a vector. */
public record Point(double x, double y) implements Text {
    /** Places closer than this, in metres, are the same place. */
    public static final double SAME = 1e-6;

    public double on(Axis axis) {
        return axis == Axis.X ? x : y;
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double distanceTo(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    public boolean coincides(Point other) {
        return distanceTo(other) <= SAME;
    }

    @Override
    public String in(Language language) {
        return "(" + metres(x, language) + language.listSeparator() + " " + metres(y, language) + ")";
    }

    /** To the centimetre, for places that were found rather than given. */
    public Point rounded() {
        return new Point(Math.round(x * 100) / 100.0, Math.round(y * 100) / 100.0);
    }

    /** With two decimals, or three when the millimetres are not zero. */
    public static String metres(double value, Language language) {
        return language.fixed(value, Math.round(value * 1000) % 10 == 0 ? 2 : 3);
    }

    /** The z of the vector product. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    /** The vector a quarter turn anticlockwise. */
    public Point left() {
        return new Point(-y, x);
    }

    /** From the x axis, anticlockwise, in radians. */
    public double angle() {
        return Math.atan2(y, x);
    }

    public static Point unit(double angle) {
        return new Point(Math.cos(angle), Math.sin(angle));
    }

    /** Anticlockwise about a centre, in radians. */
    public Point turned(Point centre, double angle) {
        Point arm = minus(centre);
        return centre.plus(arm.times(Math.cos(angle))).plus(arm.left().times(Math.sin(angle)));
    }
}
