package org.laje.nbr6118.ribs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Check;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Segment;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Profile;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.RibBars;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.shear.RibShear;
import org.laje.nbr6118.shear.Stirrups;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6120.LoadPart;
import org.laje.plate.PlateLoad;
import org.laje.system.Lazy;
import org.laje.text.Text;

/** What a ribbed slab adds to the design of a solid one: its own checks, and what is ordered and placed for its ribs. */
public final class RibDesign {
    /** An edge moment on a side that meets the ribs at a smaller sine than this mostly twists them. */
    private static final double SQUARE_ENOUGH = 0.7;

    private final Reinforcement steel;
    private final Placement placement;
    private final Actions actions;
    private final RibShear shear;
    private final List<PunchingResult> punching;
    private final Topping topping;
    private final EndForces ends;
    private final Lazy<Optional<JoistPlan>> joists;
    private final Lazy<Optional<MouldPlan>> moulds;
    private final Lazy<RibBarSets> bars;

    public RibDesign(Reinforcement steel, Actions actions, RibShear shear, List<PunchingResult> punching) {
        Placement placement = steel.placement();
        this.steel = steel;
        this.placement = placement;
        this.actions = actions;
        this.shear = shear;
        this.punching = punching;
        this.topping = Topping.of(placement, actions);
        FloorSystem system = placement.ground().framing().layout().system();
        Lazy<Optional<JoistPlan>> plan = new Lazy<>(() -> system instanceof FloorSystem.Joists precast
                ? Optional.of(JoistPlan.of(precast, placement))
                : Optional.empty());
        this.joists = plan;
        this.moulds = new Lazy<>(
                () -> system.ribs().size() == 2 ? Optional.of(MouldPlan.of(placement.ground())) : Optional.empty());
        EndForces forces = new EndForces(placement, actions);
        this.ends = forces;
        this.bars =
                new Lazy<>(() -> new RibBarSets(placement, forces, plan.get().orElse(null)));
    }

    /** The bottom bars of each rib. */
    public List<RibBars> ribs() {
        return placement.ribs();
    }

    public RibShear shear() {
        return shear;
    }

    public Topping topping() {
        return topping;
    }

    /** Of a lattice slab. */
    public Optional<JoistPlan> joists() {
        return joists.get();
    }

    /** Of a waffle. */
    public Optional<MouldPlan> moulds() {
        return moulds.get();
    }

    /** The loose bars, for the schedule. */
    public List<BarSet> sets() {
        return bars.get().sets();
    }

    /** How the ribs' ends are anchored: the bars on the joists, or the width that cast ribs need of a support that was given none. */
    public List<Step> steps() {
        return bars.get().steps();
    }

    /** In kg, of the steel that is in no set: joists, stirrups and the topping's mesh. */
    public double mass() {
        return joists().map(JoistPlan::mass).orElse(0.0)
                + shear.stirrups().stream().mapToDouble(Stirrups::mass).sum()
                + topping.mass();
    }

    /** What the site pours beyond the sections' own concrete. */
    public double concreteAdded() {
        Profile profile = placement.ground().sections().base().profile();
        return joists().map(plan -> plan.concreteAdded(profile)).orElse(0.0)
                + moulds().map(MouldPlan::concreteAdded).orElse(0.0);
    }

    /** The rules of size. */
    public List<Check> sizeChecks() {
        return Stream.concat(RibSizes.of(placement).stream(), FlangeBars.of(steel).stream())
                .toList();
    }

    /** The stirrups, the anchorage, the flange and the solid heads. */
    public List<Check> strengthChecks() {
        return Stream.of(
                        shear.checks(),
                        ends.checks(),
                        topping.checks(),
                        SolidHeads.of(placement.ground(), actions, punching),
                        twisting())
                .flatMap(List::stream)
                .toList();
    }

    /** One-way ribs have nothing with which to hold a moment along their side. */
    private List<Check> twisting() {
        Framing framing = placement.ground().framing();
        Axis axis = framing.layout().system().onlyWay().orElse(null);
        List<Text> loads = new ArrayList<>();
        for (LoadPart part :
                axis == null ? List.<LoadPart>of() : actions.buildUp().parts()) {
            List<Segment> edge = part.load() instanceof PlateLoad.EdgeMoment moment && moment.moment() != 0
                    ? List.of(moment.edge().line())
                    : part.load() instanceof PlateLoad.OnArc arc && arc.moment() != 0
                            ? arc.edge().chords()
                            : List.of();
            for (Segment line : edge) {
                if (axis != null
                        && Math.abs(line.direction().on(axis.other())) < SQUARE_ENOUGH
                        && !framing.isOnALine(line.from().plus(line.to()).times(0.5))) {
                    loads.add(part.title());
                    break;
                }
            }
        }
        return loads.isEmpty()
                ? List.of()
                : List.of(Check.notMade("rib-twist", "14.7.7", Text.of("mend.rib-twist", Text.joined("; ", loads))));
    }
}
