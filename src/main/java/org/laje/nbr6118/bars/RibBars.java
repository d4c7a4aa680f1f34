package org.laje.nbr6118.bars;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.system.LatticeType;
import org.laje.model.system.Rib;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.RibLine;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The bottom steel of one rib, from end to end.
 *
 * @param count of loose bars in each of its joists, or in each usual rib's width of it; 0 if the lattice is enough
 * @param lattice null for a rib that is cast in place
 * @param outerDiameter that of the bars which cross under its own; 0 if none do
 */
public record RibBars(
        RibLine line, int count, double diameter, @Nullable LatticeType lattice, double outerDiameter) {
    /** The least clear gap between bars, unless they are thicker (18.3.2.2). */
    public static final double LEAST_GAP = 0.02;

    /** In the whole rib. */
    public int total() {
        return count * line.rib().count();
    }

    /** In kg, of the loose bars and the lattices on a metre. */
    public double mass() {
        return line.rib().count() * (count * Bars.mass(diameter) + (lattice == null ? 0 : lattice.mass()));
    }

    public RibBars in(RibLine other) {
        return new RibBars(other, count, diameter, lattice, outerDiameter);
    }

    /** The width that its covers and any stirrup leave for bars, at their level. */
    public double room(Sections sections) {
        Rib rib = line.rib();
        double cover = sections.base().cover();
        double height =
                Math.min(1, (cover + diameter / 2) / sections.base().profile().stem());
        double width = Math.min(rib.topWidth(), rib.width() + (rib.topWidth() - rib.width()) * height);
        return width - 2 * cover - legs(rib, sections) * sections.stirrup();
    }

    /** A closed stirrup needs room for its bends; a narrower rib takes a single leg. */
    public static int legs(Rib rib, Sections sections) {
        return rib.leastWidth() - 2 * sections.base().cover() >= 0.04 - Point.SAME ? 2 : 1;
    }

    /** How many of its bars lie side by side; at least one, even where none fits. */
    public int inARow(Sections sections) {
        return lattice != null
                ? Math.max(1, total())
                : Math.max(1, (int) Math.floor((room(sections) + gap()) / (diameter + gap()) + Point.SAME));
    }

    public int rows(Sections sections) {
        return Math.max(1, (total() + inARow(sections) - 1) / inARow(sections));
    }

    /** As the checks see it, where the slab has a section. It keeps to the slab's own soffit through a deeper zone. */
    public ZoneSteel steel(Ground ground, Section section) {
        BarLayer layer = BarLayer.of(false, line.axis());
        double width = line.rib().spacing();
        List<Bars> bars = new ArrayList<>(2);
        if (lattice != null) {
            bars.add(new Bars(
                    lattice.bottom(),
                    width / (LatticeType.BOTTOM_WIRES * line.rib().count()),
                    lattice.diagonal()));
        }
        double wires = bars.isEmpty() ? 0 : bars.get(0).area();
        if (count > 0) {
            bars.add(new Bars(diameter, width / total()));
        }
        double area = Objects.requireNonNullElse(
                ground.options().layer(layer).area(),
                bars.stream().mapToDouble(Bars::area).sum());
        Section base = ground.sections().base();
        Step depth = ground.depth(
                layer,
                section.thickness() > base.thickness() ? base : section,
                bars.stream().mapToDouble(Bars::diameter).max().orElseThrow(),
                outerDiameter);
        double lift = lift(ground.sections());
        if (lift > 0 && ground.options().layer(layer).depth() == null) {
            Expression raised = depth.expression().minus(Expression.found("e", lift, Unit.CM));
            depth = new Step(
                    Text.of("step.depth.rows"), "d", raised.value() < 0.1 ? Expression.number(0.1) : raised, Unit.CM);
        }
        return new ZoneSteel(section, layer, bars, depth, area, area, wires == 0 ? 0 : Math.min(1, wires / area));
    }

    /** From the lowest row to the centroid of all. */
    private double lift(Sections sections) {
        int inARow = inARow(sections);
        return IntStream.range(0, total()).map(bar -> bar / inARow).average().orElse(0) * (diameter + gap());
    }

    private double gap() {
        return Math.max(LEAST_GAP, diameter);
    }
}
