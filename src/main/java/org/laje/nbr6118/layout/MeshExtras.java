package org.laje.nbr6118.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Box;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.LayerChoice;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.bending.Need;
import org.laje.nbr6118.section.Section;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The loose bars that make up for a bottom mat of welded mesh where it is not enough. */
public final class MeshExtras {
    private final Demands demands;
    private final Ground ground;
    private final Tasks tasks;

    public MeshExtras(Demands demands) {
        this.demands = demands;
        this.ground = demands.ground();
        this.tasks = new Tasks(demands, List.of());
    }

    /** {@code mat} is the mesh's wires, the outer first; {@code further} are needs that an earlier try missed. Empty if no bars would do. */
    public Optional<List<BarGroup>> over(List<BarGroup> mat, List<Need> further) {
        Prices prices = new Prices(ground);
        List<BarGroup> all = new ArrayList<>(mat);
        for (BarGroup wires : mat) {
            BarLayer layer = wires.layer();
            Placement placed = new Placement(ground, all);
            Box bounds = ground.bounds(layer.axis());
            List<Task> own = Stream.concat(
                            demands.of(layer).stream(), further.stream().filter(need -> need.layer() == layer))
                    .map(need -> tasks.of(need, demands.crossing(need, placed)))
                    .toList();
            Optional<List<BarGroup>> extras = new Sizing(
                            demands,
                            prices,
                            layer,
                            LayerChoice.AUTOMATIC,
                            placed.outerDiameter(layer, BarGroup.Role.EXTRA, ground.bed(layer, wires.extent()), bounds))
                    .extrasOver(Bars.of(wires), new Band(BarGroup.Role.MAT, bounds, 0), own);
            if (extras.isEmpty()) {
                return Optional.empty();
            }
            int number = 1;
            for (BarGroup extra : extras.get()) {
                all.add(extra.named(layer.key() + ".extra." + number++));
            }
            prices.bought(extras.get());
        }
        return Optional.of(List.copyOf(all.subList(mat.size(), all.size())));
    }

    /** Of a mat's wires and any bars on it, each at its own depth. */
    static ZoneSteel steel(Ground ground, BarLayer layer, Section section, List<Bars> bars, double outerDiameter) {
        double area = bars.stream().mapToDouble(Bars::area).sum();
        double depth = bars.stream()
                .mapToDouble(some -> some.area()
                        / area
                        * ground.depth(
                                        layer,
                                        section,
                                        some.diameter(),
                                        some.isWelded() ? Placement.outerWire(ground, layer, some) : outerDiameter)
                                .base())
                .sum();
        return new ZoneSteel(
                section,
                layer,
                bars,
                new Step(Text.of("step.depth.mean"), "d", Expression.found("d", depth, Unit.CM), Unit.CM),
                area,
                area,
                bars.get(0).area() / area);
    }
}
