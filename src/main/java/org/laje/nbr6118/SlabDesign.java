package org.laje.nbr6118;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Check;
import org.laje.formula.Step;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.actions.AreaShare;
import org.laje.nbr6118.bending.BendingChecks;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.PlasticMoments;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.layout.BarLayout;
import org.laje.nbr6118.mesh.MeshLayout;
import org.laje.nbr6118.service.DeflectionChecks;
import org.laje.nbr6118.service.FloorVibration;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.nbr6118.shear.CornerPunching;
import org.laje.nbr6118.shear.Punching;
import org.laje.nbr6118.shear.PunchingResult;
import org.laje.nbr6118.shear.Shear;
import org.laje.system.Lazy;

/** A slab's bars and every check of them. A failing check stops nothing. */
public final class SlabDesign {
    private final DesignBasis basis;
    private final boolean plastic;
    private final Reinforcement steel;
    private final Lazy<Optional<Shear>> shear;
    private final Lazy<List<PunchingResult>> atColumns;
    private final Lazy<List<PunchingResult>> atCorners;
    private final Lazy<DeflectionChecks> deflections;
    private final Lazy<FloorVibration> vibration;
    private final Lazy<Schedule> schedule;
    private final Lazy<List<Check>> checks;

    /** For the elastic moments. */
    public SlabDesign(DesignBasis basis) {
        this(basis, null, List.of());
    }

    /** {@code further} are the checks that only the caller can make. */
    public SlabDesign(DesignBasis basis, @Nullable PlasticMoments moments, List<Check> further) {
        this.basis = basis;
        this.plastic = moments != null;
        MeshLayout layout = MeshLayout.of(BarLayout.of(
                new Demands(basis.framing(), basis.sections(), basis.actions(), basis.options(), moments)));
        Reinforcement bars = layout.steel();
        this.steel = bars;
        this.shear = new Lazy<>(() -> Shear.of(basis.framing(), basis.sections(), basis.actions(), bars));
        this.atColumns =
                new Lazy<>(() -> new Punching(basis.framing(), basis.sections(), basis.actions(), bars).atColumns());
        this.atCorners = new Lazy<>(() -> CornerPunching.of(basis.framing(), basis.sections(), basis.actions(), bars));
        this.deflections = new Lazy<>(
                () -> new DeflectionChecks(basis.framing(), basis.sections(), basis.actions(), basis.options(), bars));
        this.vibration = new Lazy<>(() -> FloorVibration.of(basis.slab(), basis.actions()));
        this.schedule = new Lazy<>(() -> new Schedule(bars.placement(), layout.fabrics(), basis.actions()));
        this.checks = new Lazy<>(
                () -> Stream.concat(check().stream(), further.stream()).toList());
    }

    public DesignBasis basis() {
        return basis;
    }

    public boolean isPlastic() {
        return plastic;
    }

    public Reinforcement steel() {
        return steel;
    }

    public Optional<Shear> shear() {
        return shear.get();
    }

    /** The bare columns in the file's order and the short walls, then the corners and ends of walls. */
    public List<PunchingResult> punching() {
        return Stream.concat(atColumns.get().stream(), atCorners.get().stream()).toList();
    }

    /** At the place that uses most of its limit. */
    public PointDeflection deflection() {
        return deflections.get().governing();
    }

    public FloorVibration vibration() {
        return vibration.get();
    }

    public Schedule schedule() {
        return schedule.get();
    }

    /** Empty where the area method does not apply. */
    public List<AreaShare> areaShares() {
        return AreaShare.of(basis.framing(), basis.actions());
    }

    /** The hogging moment under which no top bars are laid. */
    public Step plainCapacity() {
        return basis.sections().thinnest().plainCapacity();
    }

    public List<Check> checks() {
        return checks.get();
    }

    /** The bending check at a layer's greatest moment, unless that is the spot which {@link #checks} gives. */
    public Optional<Check> atGreatestMoment(BarLayer layer) {
        BendingChecks bending = new BendingChecks(steel);
        double listed = bending.mostUsed(layer)
                .map(spot -> bending.strength(spot).ratio())
                .orElse(0.0);
        return steel.layer(layer).governing().map(bending::strength).filter(check -> check.ratio() < listed - 1e-3);
    }

    /** The minimum steel of a bottom layer that must hold a cantilever's permanent moment (20.6); else nothing. */
    public List<Step> guardSteps(BarLayer layer) {
        return steel.layer(layer).spots().stream()
                .filter(spot -> spot.need().guard() > 0)
                .max(Comparator.comparingDouble(spot -> spot.need().guard()))
                .map(Spot::least)
                .orElse(List.of());
    }

    public Check.Status verdict() {
        return checks().stream()
                .map(Check::status)
                .max(Comparator.naturalOrder())
                .orElse(Check.Status.PASS);
    }

    private List<Check> check() {
        BendingChecks bending = new BendingChecks(steel);
        Punching punching = new Punching(basis.framing(), basis.sections(), basis.actions(), steel);
        return Stream.of(
                        GeneralChecks.of(basis),
                        bending.all(),
                        shear().map(Shear::check).stream().toList(),
                        atColumns.get().stream().map(PunchingResult::check).toList(),
                        punching.unclear(),
                        Check.worst(atCorners.get().stream()
                                .map(PunchingResult::check)
                                .toList()),
                        punching.underLoads(),
                        deflections.get().all(),
                        bending.crackWidth(),
                        vibration().check().stream().toList())
                .flatMap(List::stream)
                .toList();
    }
}
