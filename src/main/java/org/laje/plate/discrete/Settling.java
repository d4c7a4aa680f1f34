package org.laje.plate.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.plate.Softening;
import org.laje.plate.numerics.Anderson;

/**
 * Finds the stiffness at which a structure's moments are those that crack it so. Each station has a share of its stiffness for each
 * direction, and the search works on their logarithms.
 *
 * <p>The first case of loads is followed throughout. The others are solved once, uncracked, and what they add to its moments is kept.
 */
public final class Settling<M extends Settling.Model> {
    /** The mean misfit of the stiffness where it is cracked, and the same for a rough answer. */
    public static final double FINE = 2e-3;

    public static final double ROUGH = 1.5e-2;

    private static final int MOST_SOLVES = 80;
    private static final double RELAXATION = 0.35;
    private static final double SOFTEST = Math.log(0.01);

    private final List<Softening.Law> laws;
    private final double[] weights;
    private final Function<double[], M> stiffened;
    private final M uncracked;
    private final double[] first;
    /** For each station, direction and face. */
    private final double[] added;

    /** The structure with one set of shares. */
    public interface Model {
        /** Under the case of this number: at each station in turn, the moments along the two directions and the twisting moment. */
        double[] moments(int loadCase);
    }

    /** {@code moments} are those of the first case, at their full size. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Outcome<M>(M model, double[] shares, double[] moments, boolean settled, int solves) {}

    /**
     * @param sizes how much of the structure each station stands for
     * @param stiffened from two shares for each station to the structure with those
     */
    public Settling(List<Softening.Law> laws, double[] sizes, int cases, Function<double[], M> stiffened) {
        this.laws = laws;
        this.weights = IntStream.range(0, 2 * sizes.length)
                .mapToDouble(k -> sizes[k / 2])
                .toArray();
        this.stiffened = stiffened;
        this.uncracked = stiffened.apply(sharesOf(new double[weights.length]));
        this.first = uncracked.moments(0);
        this.added = new double[2 * weights.length];
        for (int other = 1; other < cases; other++) {
            stopIfCancelled();
            double[] moments = uncracked.moments(other);
            for (int k = 0; k < added.length; k++) {
                added[k] = Math.max(added[k], stretching(moments, k) - stretching(first, k));
            }
        }
    }

    /** Under the loads times a factor, from the shares of an earlier outcome or from none. */
    public Outcome<M> settle(double factor, @Nullable Outcome<M> start, double tolerance) {
        double[] trial = start == null
                ? new double[weights.length]
                : Arrays.stream(start.shares).map(Math::log).toArray();
        M model = start == null ? uncracked : start.model;
        double[] moments = start == null ? first : start.moments;
        Anderson steps = new Anderson(RELAXATION, weights);
        double last = Double.POSITIVE_INFINITY;
        for (int solves = 1; ; solves++) {
            double[] residual = new double[trial.length];
            double squares = 0;
            double cracked = 0;
            for (int k = 0; k < trial.length; k++) {
                residual[k] = Math.log(target(moments, factor, k)) - trial[k];
                squares += weights[k] * residual[k] * residual[k];
                cracked += trial[k] < 0 || residual[k] != 0 ? weights[k] : 0;
            }
            double misfit = cracked == 0 ? 0 : Math.sqrt(squares / cracked);
            if (misfit <= tolerance || solves == MOST_SOLVES || Double.isNaN(misfit)) {
                return new Outcome<>(model, sharesOf(trial), moments, misfit <= tolerance, solves);
            }
            if (squares > 2 * last) {
                steps.restart();
            }
            last = squares;
            stopIfCancelled();
            trial = Arrays.stream(steps.next(trial, residual))
                    .map(log -> Math.max(SOFTEST, Math.min(0, log)))
                    .toArray();
            model = stiffened.apply(sharesOf(trial));
            moments = model.moments(0);
        }
    }

    /** Whether a station's moment along a direction stretches its top. */
    public static boolean hogs(double[] moments, int station, Axis along) {
        return moments[3 * station + (along == Axis.X ? 0 : 1)] < 0;
    }

    /** Twisting stretches both faces, and the softer counts. */
    private double target(double[] moments, double factor, int k) {
        Softening.Law law = laws.get(k / 2);
        Axis along = k % 2 == 0 ? Axis.X : Axis.Y;
        return Math.min(
                law.share(along, false, factor * (stretching(moments, 2 * k) + added[2 * k])),
                law.share(along, true, factor * (stretching(moments, 2 * k + 1) + added[2 * k + 1])));
    }

    /** By the index of {@link #added}: bottom and top along the first direction, then along the second. */
    private static double stretching(double[] moments, int index) {
        int start = 3 * (index / 4);
        return (index % 2 == 0 ? 1 : -1) * moments[start + index % 4 / 2] + Math.abs(moments[start + 2]);
    }

    private static double[] sharesOf(double[] logarithms) {
        return Arrays.stream(logarithms).map(Math::exp).toArray();
    }

    private static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
