package org.laje.nbr6118;

import org.laje.formula.Expression;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Layout;
import org.laje.nbr6118.actions.Actions;
import org.laje.nbr6118.actions.Analysis;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.section.Strengths;
import org.laje.nbr6118.spans.Framing;
import org.laje.nbr6120.BuildUp;
import org.laje.plate.Plate;

/** What the elastic and the plastic design of one slab share. {@link SlabDesign} hands each topic the parts that it needs. */
public final class DesignBasis {
    private final Slab slab;
    private final Framing framing;
    private final Sections sections;
    private final Actions actions;

    /** {@code modulus} is the analysis's, in MPa. */
    public DesignBasis(Slab slab, Layout layout, Plate plate, BuildUp buildUp, Expression modulus, Analysis analysis) {
        this.slab = slab;
        this.framing = new Framing(plate, layout);
        this.sections = new Sections(slab, layout, modulus, framing.saggingLength(), 0);
        this.actions = new Actions(slab, buildUp, analysis, framing, sections);
    }

    public Framing framing() {
        return framing;
    }

    public Sections sections() {
        return sections;
    }

    public Actions actions() {
        return actions;
    }

    public Strengths strengths() {
        return sections.strengths();
    }

    /** The nominal cover of the bottom bars. */
    public double cover() {
        return Sections.soffitCover(slab);
    }

    /** The same sections, with room for stirrups of a diameter round the ribs' bars. */
    Sections sectionsWithStirrups(double diameter) {
        return new Sections(slab, framing.layout(), sections.modulus(), framing.saggingLength(), diameter);
    }

    /** See {@link Actions#envelope}. */
    public Envelope envelope(Combination combination) {
        return actions.envelope(combination);
    }

    Slab slab() {
        return slab;
    }

    DesignOptions options() {
        return slab.options().design();
    }
}
