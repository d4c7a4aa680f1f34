package org.laje.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.laje.formula.Check;
import org.laje.model.limits.InvalidInput;
import org.laje.model.structure.Corners;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Combination;
import org.laje.plate.Plate;
import org.laje.text.Text;

/**
 * What mends each failing check, found by designing the changed slab. Only a change that was seen to work is given. The trials are
 * counted, not timed, so a slab always gets the same advice.
 */
public final class Advice {
    private static final int TRIALS = 24;
    private static final int TRIALS_IF_SLOW = 8;
    private static final int TRIALS_IF_VERY_SLOW = 4;

    /** The work of one design, in load cases on a rectangular grid, from which it is slow and very slow. */
    private static final int SLOW = 8;

    private static final int VERY_SLOW = 80;
    private static final int CASES_FOR_ONE_ON_TRIANGLES = 8;

    private final Calculation calculation;
    private final Map<List<Change.Edit>, Optional<Trial>> trials = new HashMap<>();
    private final Map<String, List<Mend>> mends = new HashMap<>();
    private final Map<String, List<Text>> inVain = new HashMap<>();
    /** By check: a change with which it no longer fails, but cannot be completed. */
    private final Map<String, Text> unsettling = new HashMap<>();

    private final int mostTrials;

    /** A change with which a check passes, and the checks that fail with it. */
    public record Mend(Change change, List<Check> failing) {}

    private record Trial(List<Check> checks, Extra extra) {}

    /** Every check gets its likeliest remedy before any gets a second. */
    Advice(Calculation calculation) {
        this.calculation = calculation;
        this.mostTrials = mostTrials(calculation);
        Map<Check, Iterator<Remedy>> untried = new LinkedHashMap<>();
        calculation.checks().stream()
                .filter(Advice::fails)
                .forEach(check -> untried.put(
                        check, new Remedies(calculation, check).all().iterator()));
        while (untried.values().stream().anyMatch(Iterator::hasNext)) {
            untried.forEach((check, remedies) -> {
                if (remedies.hasNext()) {
                    search(check, remedies.next());
                }
            });
        }
    }

    /** Those with which nothing else fails, if there are any; for a deflection, the cheapest first. */
    public List<Mend> mendsOf(Check check) {
        List<Mend> found = mends.getOrDefault(check.id(), List.of());
        List<Mend> whole = found.stream().filter(mend -> mend.failing.isEmpty()).toList();
        List<Mend> best = whole.isEmpty() ? fewestFailing(check, found) : whole;
        return !isPriced(check)
                ? best
                : best.stream()
                        .filter(mend -> best.stream()
                                .noneMatch(other -> !other.equals(mend)
                                        && mend.change.edits().containsAll(other.change.edits())))
                        .sorted(Comparator.comparingDouble(mend -> extraOf(mend).cost()))
                        .toList();
    }

    private List<Mend> fewestFailing(Check check, List<Mend> found) {
        return found.stream()
                .min(Comparator.comparingInt((Mend mend) -> mend.failing.size())
                        .thenComparingDouble(
                                mend -> isPriced(check) ? extraOf(mend).cost() : 0))
                .stream()
                .toList();
    }

    /** The mends of a deflection cost only concrete and steel, so they can be compared. */
    private static boolean isPriced(Check check) {
        return Remedies.SAGS.contains(check.id());
    }

    private Extra extraOf(Mend mend) {
        return Objects.requireNonNull(trials.get(mend.change.edits())).orElseThrow().extra;
    }

    Text on(Check check) {
        List<Mend> found = mendsOf(check);
        Text unsettles = unsettling.get(check.id());
        if (found.isEmpty() && unsettles != null) {
            return Text.of("advice.incomplete", unsettles);
        }
        if (found.isEmpty()) {
            List<Text> tried = inVain.getOrDefault(check.id(), List.of());
            return tried.isEmpty() ? Text.of("advice.untried") : Text.of("advice.none", Text.joined("; ", tried));
        }
        List<Check> failing = found.get(0).failing;
        Text changes = found.stream()
                .map(mend -> isPriced(check)
                        ? Text.of(
                                "advice.priced",
                                mend.change.wording(),
                                extraOf(mend).wording())
                        : mend.change.wording())
                .reduce((one, other) -> Text.of("advice.or", one, other))
                .orElseThrow();
        return failing.isEmpty()
                ? isPriced(check) && found.size() > 1
                        ? Text.of("advice.cheapest", changes, Extra.STEEL_FOR_CONCRETE)
                        : Text.of("advice.mends", changes)
                : Text.of("advice.mendsOnly", changes, names(failing));
    }

    private static Text names(List<Check> failing) {
        Text first =
                Text.joined("; ", failing.stream().limit(3).map(Check::title).toList());
        return failing.size() > 3 ? Text.of("advice.andMore", first, failing.size() - 3) : first;
    }

    /** Steps up from the likeliest change until one passes, then closes in on the least. It gives up on a remedy that does not lower the ratio. */
    private void search(Check check, Remedy remedy) {
        if (remedy.lastResort() && mends.containsKey(check.id())) {
            return;
        }
        int last = remedy.changes().size() - 1;
        int low = -1;
        int high = last + 1;
        double lowRatio = check.ratio();
        double highRatio = 0;
        int setbacks = 0;
        Mend best = null;
        for (int next = remedy.likeliest(), round = 0; high - low > 1 && setbacks < 2; round++) {
            Change change = remedy.changes().get(next);
            if (trials.size() >= mostTrials && !trials.containsKey(change.edits())) {
                break;
            }
            Optional<List<Check>> checks = trials.computeIfAbsent(change.edits(), edits -> designedWith(change))
                    .map(Trial::checks);
            double ratio = checks.map(after -> ratioOf(check, after)).orElse(Double.POSITIVE_INFINITY);
            if (Double.isInfinite(ratio)
                    && checks.filter(after ->
                                    after.stream().noneMatch(other -> other.id().equals(check.id()) && fails(other)))
                            .isPresent()) {
                unsettling.putIfAbsent(check.id(), change.wording());
            }
            double gain = (lowRatio - ratio) / (next - low);
            if (ratio <= 1 + 1e-9) {
                best = new Mend(
                        change,
                        checks.orElseThrow().stream().filter(Advice::fails).toList());
                high = next;
                highRatio = ratio;
            } else {
                setbacks += best != null ? 0 : Math.abs(ratio - lowRatio) < 1e-3 ? 2 : ratio > lowRatio ? 1 : 0;
                low = next;
                lowRatio = ratio;
            }
            double stride = best == null
                    ? gain > 0 && Double.isFinite(gain) ? Math.min((lowRatio - 1) / gain, 2.0 * low + 4) : low + 2
                    : (high - low)
                            * (Double.isFinite(lowRatio) && round < 3
                                    ? Math.log(lowRatio) / Math.log(lowRatio / Math.max(highRatio, 0.1))
                                    : 0.5);
            next = Math.min(high - 1, low + Math.max(1, (int) Math.ceil(stride)));
        }
        if (best != null) {
            mends.computeIfAbsent(check.id(), id -> new ArrayList<>()).add(best);
        } else if (low >= 0) {
            inVain.computeIfAbsent(check.id(), id -> new ArrayList<>())
                    .add(remedy.changes().get(low).wording());
        }
    }

    /** Empty if the changed slab is refused. */
    private Optional<Trial> designedWith(Change change) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        try {
            Calculation changed = calculation.revised(change.appliedTo(calculation.slab()));
            return Optional.of(new Trial(changed.checks(), Extra.of(changed, calculation)));
        } catch (InvalidInput refused) {
            return Optional.empty();
        }
    }

    /** 0 if the check no longer applies. One that can no longer be made has not been mended. */
    private double ratioOf(Check check, List<Check> after) {
        Function<List<Check>, DoubleStream> ratios = checks ->
                checks.stream().filter(other -> other.id().equals(check.id())).mapToDouble(Check::ratio);
        return ratios.apply(after).filter(Double::isNaN).count()
                        > ratios.apply(calculation.checks())
                                .filter(Double::isNaN)
                                .count()
                ? Double.POSITIVE_INFINITY
                : ratios.apply(after).filter(ratio -> !Double.isNaN(ratio)).reduce(0, Math::max);
    }

    private static boolean fails(Check check) {
        return check.status() == Check.Status.FAIL;
    }

    private static int mostTrials(Calculation calculation) {
        Plate plate = calculation.plate();
        Actions actions = calculation.basis().actions();
        boolean onGrid = plate.section().isIsotropic()
                && plate.region().isRectilinear()
                && plate.zones().isEmpty()
                && actions.relief().isEmpty()
                && plate.lines().stream().allMatch(line -> line.curve().isAxisParallel());
        boolean searched = calculation.design().isPlastic()
                || !calculation.buildUp().roving().isEmpty()
                || plate.corners() == Corners.LIFTING;
        int work = actions.envelope(Combination.ULTIMATE).solutions().size()
                        * (actions.relief().isEmpty() ? 1 : 2)
                        * (onGrid || plate.strips() != null ? 1 : CASES_FOR_ONE_ON_TRIANGLES)
                + (searched ? SLOW : 0);
        return work > VERY_SLOW ? TRIALS_IF_VERY_SLOW : work > SLOW ? TRIALS_IF_SLOW : TRIALS;
    }
}
