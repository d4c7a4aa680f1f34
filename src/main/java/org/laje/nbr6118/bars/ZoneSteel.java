package org.laje.nbr6118.bars;

import java.util.List;
import org.laje.formula.Step;
import org.laje.nbr6118.section.Flexure;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Strengths;
import org.laje.text.Language;
import org.laje.text.Text;

/**
 * The steel of one layer that acts at a point.
 *
 * @param bars of each group that is anchored there, fully or in part
 * @param area what is anchored of them, or of the area that the user gave
 * @param laid the same, were they all fully anchored
 * @param meshShare how much of {@code area} is welded mesh
 */
public record ZoneSteel(Section section, List<Bars> bars, Step depthStep, double area, double laid, double meshShare)
        implements Text {
    /** Of loose bars. */
    public ZoneSteel(Section section, List<Bars> bars, Step depthStep, double area, double laid) {
        this(section, bars, depthStep, area, laid, 0);
    }

    /** Those of the section, with this steel's yield and bond. */
    public Strengths strengths() {
        return section.strengths().withMesh(meshShare);
    }

    public double depth() {
        return depthStep.base();
    }

    public Flexure flexure() {
        return meshShare == 0 ? section.flexure(depth()) : new Flexure(strengths(), depth());
    }

    /** The design moment that it resists. */
    public double capacity() {
        return flexure().capacity(area);
    }

    /** The largest; 0 with no bars. */
    public double diameter() {
        return bars.stream().mapToDouble(Bars::diameter).max().orElse(0);
    }

    /** From each bar to the next, whatever its group; infinite with no bars. */
    public double spacing() {
        return 1 / bars.stream().mapToDouble(some -> 1 / some.spacing()).sum();
    }

    @Override
    public String in(Language language) {
        return bars.isEmpty()
                ? language.text("design.noBars")
                : Text.joined(" + ", List.<Text>copyOf(bars)).in(language);
    }
}
