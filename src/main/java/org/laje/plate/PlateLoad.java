package org.laje.plate;

import org.laje.model.Axis;
import org.laje.model.Border;
import org.laje.model.Box;
import org.laje.model.Point;
import org.laje.model.Region;
import org.laje.model.Segment;
import org.laje.model.Size;

/** A load as the solver takes it, positive downward. */
public sealed interface PlateLoad {
    PlateLoad times(double factor);

    PlateLoad moved(Point by);

    /** The vertical force that it puts on the concrete. */
    double resultant(Region region);

    /** A pressure over the whole plate, equal to {@code atOrigin + slope · (x, y)}. */
    record Pressure(double atOrigin, Point slope) implements PlateLoad {
        public Pressure(double uniform) {
            this(uniform, new Point(0, 0));
        }

        /** From one value at the low end of the bounds to another at the high end. */
        public static Pressure varying(Box bounds, Axis along, double low, double high) {
            double rate = (high - low) / (bounds.high().on(along) - bounds.low().on(along));
            return new Pressure(low - rate * bounds.low().on(along), along.point(rate, 0));
        }

        public boolean isUniform() {
            return slope.dot(slope) == 0;
        }

        public double at(Point point) {
            return atOrigin + slope.dot(point);
        }

        @Override
        public Pressure moved(Point by) {
            return new Pressure(atOrigin - slope.dot(by), slope);
        }

        @Override
        public Pressure times(double factor) {
            return new Pressure(atOrigin * factor, slope.times(factor));
        }

        @Override
        public double resultant(Region region) {
            return region.area() * at(region.centroid());
        }
    }

    /** A uniform pressure on the concrete within a rectangle. */
    record Patch(Box box, double pressure) implements PlateLoad {
        public static Patch footprint(Point centre, Size size, double force) {
            Box box = size.around(centre);
            return new Patch(box, force / box.area());
        }

        @Override
        public Patch moved(Point by) {
            return new Patch(Box.between(box.low().plus(by), box.high().plus(by)), pressure);
        }

        @Override
        public Patch times(double factor) {
            return new Patch(box, pressure * factor);
        }

        @Override
        public double resultant(Region region) {
            return region.areaWithin(box) * pressure;
        }
    }

    /** A uniform load along a segment in any direction. */
    record Line(Segment line, double intensity) implements PlateLoad {
        @Override
        public Line moved(Point by) {
            return new Line(line.moved(by), intensity);
        }

        @Override
        public Line times(double factor) {
            return new Line(line, intensity * factor);
        }

        @Override
        public double resultant(Region region) {
            return line.length() * intensity;
        }
    }

    /** A force at a point. */
    record Force(Point at, double force) implements PlateLoad {
        @Override
        public Force moved(Point by) {
            return new Force(at.plus(by), force);
        }

        @Override
        public Force times(double factor) {
            return new Force(at, force * factor);
        }

        @Override
        public double resultant(Region region) {
            return force;
        }
    }

    /** A bending moment, sagging positive, along a stretch of border. */
    record EdgeMoment(Border edge, double moment) implements PlateLoad {
        @Override
        public EdgeMoment moved(Point by) {
            return new EdgeMoment(new Border(edge.line().moved(by), edge.outward()), moment);
        }

        @Override
        public EdgeMoment times(double factor) {
            return new EdgeMoment(edge, moment * factor);
        }

        @Override
        public double resultant(Region region) {
            return 0;
        }
    }
}
