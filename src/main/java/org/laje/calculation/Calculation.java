package org.laje.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.laje.calculation.cracking.CrackStudy;
import org.laje.formula.Check;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.hand.Panel;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.Profile;
import org.laje.nbr6118.DesignBasis;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.section.BeamStiffness;
import org.laje.nbr6118.section.Concrete;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6120.BuildUp;
import org.laje.plate.Plate;
import org.laje.plate.PlateSection;
import org.laje.plate.PlateSolution;
import org.laje.plate.RibShape;
import org.laje.plate.RibbedStiffness;
import org.laje.system.Lazy;
import org.laje.text.Text;

/** One slab's stiffness, loads and solved cases. Making one is quick; it may be shared between threads. */
public final class Calculation {
    private final Slab slab;
    private final Layout layout;
    private final List<Step> modulus;
    private final Plate plate;
    private final BuildUp buildUp;
    private final Cases cases;
    private final Lazy<List<Comparison>> comparisons;

    private final HandCheck handCheck;

    private final Lazy<DesignBasis> basis;
    private final Lazy<SlabDesign> design;
    private final Lazy<Optional<PlasticDesign>> plastic;
    private final Lazy<Collapse> collapse;
    private final Lazy<Advice> advice;
    private final Lazy<CrackStudy> cracks;

    public Calculation(Slab slab) {
        this(slab, Optional.empty());
    }

    /** {@code analysed} is that of a slab which differs only in its bars. */
    private Calculation(Slab slab, Optional<Calculation> analysed) {
        this.slab = slab;
        this.layout = analysed.map(Calculation::layout).orElseGet(slab::layout);
        this.modulus = Concrete.modulus(slab.material());
        Step used = modulus.get(modulus.size() - 1);
        List<SupportLine> lines = layout.lines().stream()
                .map(line -> line.support() instanceof Support.BeamSection section
                        ? line.heldBy(BeamStiffness.of(layout, line, section, used.result())
                                .beam())
                        : line)
                .toList();
        this.plate = analysed.map(Calculation::plate)
                .orElseGet(() -> Plate.of(
                        slab.geometry(),
                        layout,
                        lines,
                        used.base(),
                        slab.material().nu()));
        this.buildUp = analysed.map(Calculation::buildUp).orElseGet(() -> new BuildUp(slab, layout));
        this.cases = analysed.map(Calculation::cases).orElseGet(() -> new Cases(plate, buildUp, slab.factors()));

        this.basis = new Lazy<>(() -> new DesignBasis(slab, layout, plate, buildUp, used.result(), cases));
        this.design = new Lazy<>(() -> new SlabDesign(basis()));
        this.plastic = new Lazy<>(() -> slab.options().design().basis() == DesignOptions.Basis.PLASTIC
                ? PlasticDesign.of(this)
                : Optional.empty());
        this.comparisons = new Lazy<>(() -> Comparison.of(this));
        this.handCheck = new HandCheck(this);
        this.collapse = new Lazy<>(() -> new Collapse(this));
        this.cracks = new Lazy<>(() -> new CrackStudy(design()));
        this.advice = new Lazy<>(() -> new Advice(this));
    }

    private Calculation(Slab retitled, Calculation same) {
        this.slab = retitled;
        this.layout = same.layout;
        this.modulus = same.modulus;
        this.plate = same.plate;
        this.buildUp = same.buildUp;
        this.cases = same.cases;

        this.basis = same.basis;
        this.design = same.design;
        this.plastic = same.plastic;
        this.comparisons = same.comparisons;
        this.handCheck = same.handCheck;
        this.collapse = same.collapse;
        this.cracks = same.cracks;
        this.advice = same.advice;
    }

    /** The calculation of an edited slab. It keeps all results if only the title or the title block has changed, and the solved cases if only the bars have. */
    public Calculation revised(Slab edited) {
        if (edited.equals(slab)) {
            return this;
        }
        return edited.withTitles(slab.title(), slab.titleBlock()).equals(slab)
                ? new Calculation(edited, this)
                : new Calculation(edited, Optional.of(this).filter(same -> differsOnlyInBars(edited)));
    }

    private boolean differsOnlyInBars(Slab edited) {
        DesignOptions now = slab.options().design();
        DesignOptions then = edited.options().design();
        return edited.geometry().equals(slab.geometry())
                && then.automatic(then.basis()).equals(now.automatic(now.basis()))
                && edited.withDesign(now).equals(slab);
    }

    public Slab slab() {
        return slab;
    }

    public Layout layout() {
        return layout;
    }

    public Plate plate() {
        return plate;
    }

    public BuildUp buildUp() {
        return buildUp;
    }

    public Cases cases() {
        return cases;
    }

    /** Where the slab's probes are read: one typed beside a skew or curved edge stands on it. */
    public List<Point> probes() {
        return slab.probes().stream().map(layout::snapped).toList();
    }

    /** Under all loads unfactored. */
    public PlateSolution elastic() {
        return cases.solution(LoadCase.CHARACTERISTIC);
    }

    /** The modulus that the analysis uses, in MPa. */
    public Step modulus() {
        return modulus.get(modulus.size() - 1);
    }

    /** From fck to the plate's rigidity D; for ribs, through the section of one each way to all four rigidities. */
    public List<Step> stiffnessSteps() {
        List<Step> steps = new ArrayList<>(modulus);
        Profile profile = layout.profile();
        if (!profile.hasRibs()) {
            steps.add(PlateSection.rigidityStep(modulus().result(), plate.thickness(), plate.nu()));
            return steps;
        }
        for (Axis way :
                Set.copyOf(profile.ribs().values()).size() == 1 ? profile.ways().subList(0, 1) : profile.ways()) {
            RibShape shape = new RibShape(profile, way);
            steps.addAll(List.of(shape.area(), shape.centroid(), shape.inertia()));
            if (profile.ribs().size() == 2 && !profile.twistsAsSolid()) {
                steps.add(shape.torsion());
            }
        }
        steps.addAll(RibbedStiffness.of(profile, modulus().result(), plate.nu()).steps());
        return steps;
    }

    /** The slab beside itself with its walls spread or placed, and with its corners held. */
    public List<Comparison> comparisons() {
        return comparisons.get();
    }

    /** The nominal cover of the bottom bars: the one given, or that of the exposure class. */
    public double cover() {
        return Sections.soffitCover(slab);
    }

    public List<Check> checks() {
        return design().checks();
    }

    public Check.Status verdict() {
        return design().verdict();
    }

    /** What the design starts from; it costs no solving. */
    public DesignBasis basis() {

        return basis.get();
    }

    /** On the basis that the user chose, if the slab allows it.  */
    public SlabDesign design() {
        return plasticDesign().map(PlasticDesign::design).orElseGet(design);
    }

    public SlabDesign elasticDesign() {
        return design.get();
    }

    /** Empty unless it was asked for and applies. */
    public Optional<PlasticDesign> plasticDesign() {
        return plastic.get();
    }

    /** What mends a check that fails, or why it could not be made. The first failure that is asked about takes several designs. */
    public Text adviceOn(Check check) {
        return check.status() == Check.Status.FAIL ? advice.get().on(check) : check.advice();
    }

    /** The changes that {@link #adviceOn} words. */
    public List<Advice.Mend> mendsOf(Check check) {
        return check.status() == Check.Status.FAIL ? advice.get().mendsOf(check) : List.of();
    }

    public CrackStudy cracks() {
        return cracks.get();
    }

    public Collapse collapse() {
        return collapse.get();
    }

    public HandCheck handCheck() {
        return handCheck;
    }

    /** Throws {@link NotApplicable} for a slab that no hand method describes. */
    Panel panel(Combination combination) {
        return Panel.of(plate, modulus().result(), combination.loads(buildUp, slab.factors()));
    }
}
