package org.laje.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.plate.PlateLoad;
import org.laje.plate.Rigidity;

/** The double sine series of a plate on four simple edges, summed at the centre, where only odd terms count. */
final class SineSeries {
    static final int MOST_TERMS = 512;

    /** A fifth of the 0.01 % that is promised. */
    private static final double SETTLED = 2e-5;

    private final Panel panel;
    private final Rigidity rigidity;

    SineSeries(Panel panel) {
        this.panel = panel;
        this.rigidity = panel.rigidities();
    }

    /** Term i along x and j along y, counting the odd ones from 0. */
    Series.Term term(int i, int j) {
        double load = amplitudes(Math.max(i, j) + 1)[i][j];
        return new Series.Term((2 * i + 1) + ", " + (2 * j + 1), load, response(i, j, load));
    }

    /** The sums with 1 to {@code count} terms each way. */
    List<Series.Sum> partialSums(int count) {
        double[][] amplitudes = amplitudes(count);
        List<Series.Sum> sums = new ArrayList<>();
        Series.Sum total = Series.Sum.ZERO;
        for (int k = 0; k < count; k++) {
            for (int other = 0; other < k; other++) {
                total = total.plus(response(k, other, amplitudes[k][other]), 1)
                        .plus(response(other, k, amplitudes[other][k]), 1);
            }
            total = total.plus(response(k, k, amplitudes[k][k]), 1);
            sums.add(total);
        }
        return sums;
    }

    /** The sums up to where three more terms in a row changed nothing; empty if that never happens. */
    List<Series.Sum> untilSettled() {
        for (int count = 32; count <= MOST_TERMS; count *= 4) {
            List<Series.Sum> sums = partialSums(count);
            int quiet = 0;
            for (int k = 1; k < count; k++) {
                quiet = sums.get(k).plus(sums.get(k - 1), -1).isWithin(SETTLED, sums.get(k)) ? quiet + 1 : 0;
                if (quiet == 3) {
                    return sums.subList(0, k + 1);
                }
            }
        }
        return List.of();
    }

    /**
     * The limit of a series that swings or creeps, as under local loads. Fading the last terms out stops the swinging;
     * what is left goes with 1 / count, so two counts extrapolate it away.
     */
    Series.Sum limit(int count) {
        double[][] amplitudes = amplitudes(count);
        Series.Sum fine = faded(amplitudes, count);
        return fine.plus(fine.plus(faded(amplitudes, count / 2), -1), 1);
    }

    private Series.Sum faded(double[][] amplitudes, int count) {
        double[] fade = IntStream.range(0, count)
                .mapToDouble(k -> Math.exp(-30 * Math.pow((k + 0.5) / count, 8)))
                .toArray();
        Series.Sum total = Series.Sum.ZERO;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                total = total.plus(response(i, j, amplitudes[i][j]), fade[i] * fade[j]);
            }
        }
        return total;
    }

    private Series.Sum response(int i, int j, double load) {
        double alpha = wave(i, Axis.X) * wave(i, Axis.X);
        double beta = wave(j, Axis.Y) * wave(j, Axis.Y);
        double stiffness =
                rigidity.x() * alpha * alpha + 2 * rigidity.huber() * alpha * beta + rigidity.y() * beta * beta;
        double w = ((i + j) % 2 == 0 ? load : -load) / stiffness;
        return new Series.Sum(
                w,
                w * (rigidity.x() * alpha + rigidity.coupling() * beta),
                w * (rigidity.y() * beta + rigidity.coupling() * alpha));
    }

    private double wave(int k, Axis axis) {
        return (2 * k + 1) * Math.PI / panel.side(axis);
    }

    /** 4 / (lx ly) times the load's integral against sin αx sin βy. */
    private double[][] amplitudes(int count) {
        double[][] sums = new double[count][count];
        Box whole = new Box(0, 0, panel.lx(), panel.ly());
        for (PlateLoad load : panel.loads()) {
            if (load instanceof PlateLoad.Pressure pressure) {
                addPatch(sums, pressure.on(whole));
            } else if (load instanceof PlateLoad.Patch patch) {
                addPatch(sums, patch);
            } else if (load instanceof PlateLoad.Force force) {
                addBox(sums, Box.between(force.at(), force.at()), force.force());
            } else if (load instanceof PlateLoad.Line line) {
                addLine(sums, line.line(), line.intensity() * line.line().length());
            } else {
                throw new NotApplicable(load instanceof PlateLoad.Shaped ? "patch" : "moment");
            }
        }
        return sums;
    }

    /** Its mean pressure, plus what its slope adds on one side of its centre and takes from the other. */
    private void addPatch(double[][] sums, PlateLoad.Patch patch) {
        Box box = patch.box();
        addBox(sums, box, patch.force());
        if (!patch.pressure().isUniform()) {
            Axis along = patch.pressure().along();
            double[] tilted = meanTiltedSines(sums.length, box, along);
            double[] even = meanSines(sums.length, box, along.other());
            addProduct(
                    sums,
                    patch.pressure().slope().on(along) * box.area(),
                    along == Axis.X ? tilted : even,
                    along == Axis.X ? even : tilted);
        }
    }

    /** A force spread evenly over a rectangle, which may have no width or no height. */
    private void addBox(double[][] sums, Box box, double force) {
        addProduct(sums, force, meanSines(sums.length, box, Axis.X), meanSines(sums.length, box, Axis.Y));
    }

    private void addProduct(double[][] sums, double factor, double[] alongX, double[] alongY) {
        for (int i = 0; i < sums.length; i++) {
            double row = 4 * factor / (panel.lx() * panel.ly()) * alongX[i];
            for (int j = 0; j < sums.length; j++) {
                sums[i][j] += row * alongY[j];
            }
        }
    }

    /** The mean of each sine over a side of the rectangle. */
    private double[] meanSines(int count, Box box, Axis axis) {
        return IntStream.range(0, count)
                .mapToDouble(k -> wave(k, axis))
                .map(wave -> Math.sin(wave * box.centre().on(axis)) * sinc(wave * box.side(axis) / 2))
                .toArray();
    }

    /** The same, with each sine times the distance from the side's middle. */
    private double[] meanTiltedSines(int count, Box box, Axis axis) {
        double half = box.side(axis) / 2;
        return IntStream.range(0, count)
                .mapToDouble(k -> wave(k, axis))
                .map(wave ->
                        Math.cos(wave * box.centre().on(axis)) * (sinc(wave * half) - Math.cos(wave * half)) / wave)
                .toArray();
    }

    private void addLine(double[][] sums, Segment line, double force) {
        if (line.isAxisParallel()) {
            addBox(sums, Box.between(line.from(), line.to()), force);
            return;
        }
        Point middle = line.at(0.5);
        Point half = line.to().minus(middle);
        for (int i = 0; i < sums.length; i++) {
            for (int j = 0; j < sums.length; j++) {
                Point sum = new Point(wave(i, Axis.X), wave(j, Axis.Y));
                Point difference = new Point(sum.x(), -sum.y());
                sums[i][j] += 2
                        * force
                        / (panel.lx() * panel.ly())
                        * (Math.cos(difference.dot(middle)) * sinc(difference.dot(half))
                                - Math.cos(sum.dot(middle)) * sinc(sum.dot(half)));
            }
        }
    }

    private static double sinc(double x) {
        return Math.abs(x) < 1e-9 ? 1 : Math.sin(x) / x;
    }
}
