package org.laje.nbr6118.bars;

import java.util.List;
import java.util.OptionalInt;
import org.laje.formula.Step;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Flexure;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Strengths;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The steel of one layer that acts at a point.
 *
 * @param bars of each group that is anchored there, fully or in part
 * @param area what is anchored of them, or of the area that the user gave
 * @param laid the same, were they all fully anchored
 * @param meshShare how much of {@code area} is welded: mesh, or the bottom wires of a lattice
 */
public record ZoneSteel(
        Section section, BarLayer layer, List<Bars> bars, Step depthStep, double area, double laid, double meshShare)
        implements Text {
    /** Of loose bars. */
    public ZoneSteel(Section section, BarLayer layer, List<Bars> bars, Step depthStep, double area, double laid) {
        this(section, layer, bars, depthStep, area, laid, 0);
    }

    /** Those of the section, with this steel's yield and bond. */
    public Strengths strengths() {
        return section.strengths().withMesh(meshShare);
    }

    public CrossSection cut() {
        return section.cut(layer);
    }

    /** How many of some bars one rib has; empty in a solid slab, and for bars at a spacing of their own. */
    public OptionalInt countOf(Bars some) {
        double count = cut().width() / some.spacing();
        return cut().isRib() && Math.abs(count - Math.rint(count)) < 1e-6
                ? OptionalInt.of((int) Math.rint(count))
                : OptionalInt.empty();
    }

    public double depth() {
        return depthStep.base();
    }

    public Flexure flexure() {
        return cut().flexure(depth()).with(strengths());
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
        if (bars.isEmpty()) {
            return language.text("design.noBars");
        }
        if (bars.stream().anyMatch(some -> countOf(some).isEmpty())) {
            return Text.joined(" + ", List.<Text>copyOf(bars)).in(language);
        }
        List<Text> counted = bars.stream()
                .map(some -> Text.of(
                        some.isWelded() ? "ribs.wires" : "ribs.bars",
                        countOf(some).orElseThrow(),
                        Unit.MM.fromBase(some.diameter())))
                .toList();
        return language.text("ribs.each", Text.joined(" + ", counted));
    }
}
