package org.laje.nbr6118;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Check;
import org.laje.formula.Step;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.actions.AreaShare;
import org.laje.nbr6118.bending.BendingChecks;
import org.laje.nbr6118.bending.CrackWidths;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.PlasticMoments;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.bending.Spot;
import org.laje.nbr6118.bending.Wish;
import org.laje.nbr6118.cracking.CrackedSlab;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.fire.FireCheck;
import org.laje.nbr6118.layout.BarLayout;
import org.laje.nbr6118.mesh.MeshLayout;
import org.laje.nbr6118.punching.Punching;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.nbr6118.ribs.RibReactions;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.service.DeflectionChecks;
import org.laje.nbr6118.service.FloorVibration;
import org.laje.nbr6118.service.MethodChoice;
import org.laje.nbr6118.service.PointDeflection;
import org.laje.nbr6118.shear.RibShear;
import org.laje.nbr6118.shear.Shear;
import org.laje.nbr6118.shear.Stirrups;
import org.laje.system.Lazy;

/** A slab's bars and every check of them. A failing check stops nothing. */
public final class SlabDesign {
    private static final int MOST_PASSES = 3;

    private final DesignBasis basis;
    private final boolean plastic;
    private final Reinforcement steel;
    private final Reinforcement looseSteel;
    private final Lazy<Optional<Shear>> shear;
    private final Punching punching;
    private final Optional<RibDesign> ribs;
    private final DesignOptions.DeflectionMethod method;
    private final Lazy<CrackedSlab> cracked;
    private final Lazy<DeflectionChecks> byBranson;
    private final Lazy<DeflectionChecks> pointByPoint;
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
        Laid bare = lay(basis, basis.sections(), moments);
        Optional<RibShear> unlinked = ribShear(basis, bare);
        // Stirrups lie outside the bars, which then have less depth.
        Optional<Stirrups> stirrups =
                unlinked.flatMap(first -> first.stirrups().stream().findFirst());
        Laid loose = stirrups.map(some -> lay(basis, basis.sectionsWithStirrups(some.diameter()), moments))
                .orElse(bare);
        Optional<RibShear> ribShear = stirrups.isPresent() ? ribShear(basis, loose) : unlinked;
        Sections sections = loose.steel.demands().ground().sections();
        MeshLayout layout = MeshLayout.of(loose.steel);
        Reinforcement bars = layout.steel();
        this.steel = bars;
        this.looseSteel = loose.steel;
        this.shear = new Lazy<>(() -> Stream.concat(
                        Shear.of(basis.framing(), sections, basis.actions(), bars).stream(),
                        ribShear.flatMap(RibShear::bare).stream())
                .max(Comparator.comparingDouble(some -> some.check().ratio())));
        Punching punched = bars.equals(loose.steel) ? loose.punching : Laid.of(basis, bars).punching;
        this.punching = punched;
        Optional<RibDesign> ribbed =
                ribShear.map(some -> new RibDesign(bars, basis.actions(), some, punched.results()));
        this.ribs = ribbed;
        this.method = MethodChoice.of(basis.slab());
        Lazy<CrackedSlab> softened = new Lazy<>(() -> new CrackedSlab(bars.placement(), basis.actions()));
        this.cracked = softened;
        this.byBranson = new Lazy<>(() -> DeflectionChecks.byBranson(bars, basis.actions()));
        this.pointByPoint = new Lazy<>(
                () -> DeflectionChecks.of(softened.get(), bars.demands().ground(), basis.actions()));
        this.vibration = new Lazy<>(() -> FloorVibration.of(basis.slab(), basis.actions()));
        this.schedule = new Lazy<>(
                () -> new Schedule(bars.placement(), layout.fabrics(), basis.actions(), punched.results(), ribbed));
        this.checks = new Lazy<>(
                () -> Stream.concat(check().stream(), further.stream()).toList());
    }

    private record Laid(Reinforcement steel, Punching punching) {
        static Laid of(DesignBasis basis, Reinforcement steel) {
            return new Laid(
                    steel,
                    new Punching(basis.framing(), steel.demands().ground().sections(), basis.actions(), steel));
        }
    }

    /** For bending, and then again with the top bars that punching wishes for. */
    private static Laid lay(DesignBasis basis, Sections sections, @Nullable PlasticMoments moments) {
        Demands demands = new Demands(basis.framing(), sections, basis.actions(), basis.options(), moments);
        Laid laid = Laid.of(basis, BarLayout.of(demands, List.of()));
        boolean free = Stream.of(BarLayer.TOP_X, BarLayer.TOP_Y)
                .map(basis.options()::layer)
                .anyMatch(choice -> !choice.fixesSteel() && !choice.hasOwnGroups());
        List<Wish> wishes = new ArrayList<>();
        for (int pass = 1; free && pass < MOST_PASSES && wishes.addAll(laid.punching.wishes()); pass++) {
            laid = Laid.of(basis, BarLayout.of(demands, wishes));
        }
        return laid;
    }

    private static Optional<RibShear> ribShear(DesignBasis basis, Laid laid) {
        return basis.slab().system().isSolid()
                ? Optional.empty()
                : Optional.of(new RibShear(basis.framing(), basis.actions(), laid.steel));
    }

    /** Empty for a solid slab. */
    public Optional<RibDesign> ribs() {
        return ribs;
    }

    /** Empty unless the slab is of one-way ribs. */
    public List<RibReactions> ribReactions() {
        return RibReactions.of(basis.framing(), basis.actions());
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

    /** The same, with bars in place of any welded mesh. */
    public Reinforcement looseSteel() {
        return looseSteel;
    }

    public Optional<Shear> shear() {
        return shear.get();
    }

    /** The bare columns in the file's order and the short walls, then the corners and ends of walls. */
    public List<PunchingResult> punching() {
        return punching.results();
    }

    /** At the place that uses most of its limit. */
    public PointDeflection deflection() {
        return deflections(method).governing();
    }

    /** The one that the checks use: the beam formula, or point by point. */
    public DesignOptions.DeflectionMethod deflectionMethod() {
        return method;
    }

    /** By either method, whichever the checks use. */
    public DeflectionChecks deflections(DesignOptions.DeflectionMethod chosen) {
        return (chosen == DesignOptions.DeflectionMethod.NONLINEAR ? pointByPoint : byBranson).get();
    }

    /** The slab as it cracks point by point, whichever method the checks use. */
    public CrackedSlab cracked() {
        return cracked.get();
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
        return basis.sections()
                .thinnest()
                .cut(BarLayer.of(true, steel.outermost(true)))
                .plainCapacity();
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

        return Stream.of(
                        GeneralChecks.of(basis),
                        ribs.map(RibDesign::sizeChecks).orElse(List.of()),
                        bending.all(),
                        shear().map(Shear::check).stream().toList(),
                        ribs.map(RibDesign::strengthChecks).orElse(List.of()),
                        punching.checks(),
                        deflections(method).all(),
                        new CrackWidths(steel).checks(),
                        FireCheck.of(basis.slab(), steel).map(FireCheck::check).stream()
                                .toList(),
                        vibration().check().stream().toList())
                .flatMap(List::stream)
                .toList();
    }
}
