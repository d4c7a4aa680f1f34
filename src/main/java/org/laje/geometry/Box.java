package org.laje.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.text.Language;

/** An axis-parallel rectangle, with {@code x0 <= x1} and {@code y0 <= y1}. */
public record Box(double x0, double y0, double x1, double y1) implements Figure {

    public static Box between(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public Point low() {
        return new Point(x0, y0);
    }

    public Point high() {
        return new Point(x1, y1);
    }

    public double width() {
        return x1 - x0;
    }

    public double height() {
        return y1 - y0;
    }

    public double side(Axis axis) {
        return axis == Axis.X ? width() : height();
    }

    public double area() {
        return width() * height();
    }

    public Point centre() {
        return new Point((x0 + x1) / 2, (y0 + y1) / 2);
    }

    /** Anticlockwise from the low corner. */
    public List<Point> corners() {
        return List.of(low(), new Point(x1, y0), high(), new Point(x0, y1));
    }

    public List<Segment> sides() {
        List<Point> corners = corners();
        return IntStream.range(0, 4)
                .mapToObj(i -> new Segment(corners.get(i), corners.get((i + 1) % 4)))
                .toList();
    }

    public boolean contains(Point point) {
        return point.x() >= x0 && point.x() <= x1 && point.y() >= y0 && point.y() <= y1;
    }

    /** 0 for a point inside. */
    public double distanceTo(Point point) {
        return point.distanceTo(
                new Point(Math.max(x0, Math.min(x1, point.x())), Math.max(y0, Math.min(y1, point.y()))));
    }

    /** The area that the two have in common. */
    public double overlap(Box other) {
        return Math.max(0, Math.min(x1, other.x1) - Math.max(x0, other.x0))
                * Math.max(0, Math.min(y1, other.y1) - Math.max(y0, other.y0));
    }

    /** How much of a segment lies inside. */
    public double lengthWithin(Segment line) {
        double from = 0;
        double to = 1;
        for (Axis axis : Axis.values()) {
            double start = line.from().on(axis);
            double run = line.to().on(axis) - start;
            double low = (axis == Axis.X ? x0 : y0) - start;
            double high = (axis == Axis.X ? x1 : y1) - start;
            if (run != 0) {
                from = Math.max(from, Math.min(low / run, high / run));
                to = Math.min(to, Math.max(low / run, high / run));
            } else if (low > 0 || high < 0) {
                return 0;
            }
        }
        return Math.max(0, to - from) * line.length();
    }

    /** Empty unless they share an area. */
    public Optional<Box> intersection(Box other) {
        Box common =
                new Box(Math.max(x0, other.x0), Math.max(y0, other.y0), Math.min(x1, other.x1), Math.min(y1, other.y1));
        return common.width() > Point.SAME && common.height() > Point.SAME ? Optional.of(common) : Optional.empty();
    }

    public Box rounded() {
        return between(low().rounded(), high().rounded());
    }

    @Override
    public String in(Language language) {
        return language.text("common.fromTo", low(), high());
    }

    /** The least box that holds both. */
    public Box around(Box other) {
        return new Box(Math.min(x0, other.x0), Math.min(y0, other.y0), Math.max(x1, other.x1), Math.max(y1, other.y1));
    }

    /** With each side moved outward. */
    public Box grown(double margin) {
        return new Box(x0 - margin, y0 - margin, x1 + margin, y1 + margin);
    }

    /** The least distance between the two; 0 if they touch. */
    public double gapTo(Box other) {
        return Math.hypot(
                Math.max(0, Math.max(x0 - other.x1, other.x0 - x1)),
                Math.max(0, Math.max(y0 - other.y1, other.y0 - y1)));
    }

    /** The middles of so many equal parts each way. */
    public Stream<Point> lattice(int parts) {
        return IntStream.range(0, parts * parts)
                .mapToObj(k -> new Point(
                        x0 + width() * (k % parts + 0.5) / parts,
                        y0 + height() * (Math.floorDiv(k, parts) + 0.5) / parts));
    }

    /** The least box that holds all the points. */
    public static Box holding(List<Point> points) {
        return points.stream()
                .map(point -> between(point, point))
                .reduce(Box::around)
                .orElseThrow();
    }

    @Override
    public Box bounds() {
        return this;
    }

    @Override
    public Box moved(Point by) {
        return between(low().plus(by), high().plus(by));
    }

    @Override
    public Loop loop() {
        return Loop.through(corners());
    }

    /** The furthest that any of its sides lies outside the same side of another. */
    public double reachBeyond(Box inner) {
        return Math.max(Math.max(x1 - inner.x1, inner.x0 - x0), Math.max(y1 - inner.y1, inner.y0 - y0));
    }
}
