package org.laje.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.chart.FloorSection;
import org.laje.model.Slab;
import org.laje.model.load.Action;
import org.laje.model.load.Load;
import org.laje.nbr6118.actions.Combination;
import org.laje.nbr6120.BuildUp;
import org.laje.nbr6120.LoadPart;
import org.laje.nbr6120.RovingLoad;
import org.laje.text.Text;

/** The load build-up, line by line, and its combinations. */
final class LoadSection {
    private LoadSection() {}

    static List<Block> of(Calculation calculation) {
        BuildUp buildUp = calculation.buildUp();
        Slab slab = calculation.slab();
        Blocks blocks = new Blocks();
        if (slab.loads().stream().anyMatch(load -> load.kind() instanceof Load.Layer)) {
            blocks.sketch((medium, width) -> FloorSection.draw(slab, medium, width));
        }
        blocks.steps(List.of(buildUp.area()));
        if (!slab.selfWeight()) {
            blocks.paragraph("loads.noSelfWeight");
        }
        buildUp.parts().stream()
                // The concrete has a part for each zone, each with its own place.
                .collect(Collectors.groupingBy(
                        part -> part.entry() == LoadPart.SELF_WEIGHT ? part.tag() : String.valueOf(part.entry()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(parts -> {
                    LoadPart first = parts.get(0);
                    Optional<LoadPart> imposed = parts.stream()
                            .filter(part -> part.action() == Action.IMPOSED)
                            .findFirst();
                    Text action = imposed.map(part -> Text.of(
                                    part.equals(first) ? "loads.imposed" : "loads.mixed",
                                    Text.named("occupancy", part.occupancy())))
                            .orElse(Text.of("loads.permanent"));
                    blocks.heading(3, "loads.entry", first.title(), first.place(), action);
                    parts.forEach(part -> blocks.steps(part.steps()));
                });
        for (RovingLoad roving : buildUp.roving()) {
            blocks.heading(3, "loads.roving", roving.title(), roving.footprint());
            blocks.steps(List.of(roving.force()));
        }
        blocks.heading(2, "loads.totals");
        blocks.steps(List.of(
                buildUp.uniform(Action.PERMANENT),
                buildUp.uniform(Action.IMPOSED),
                buildUp.uniform(),
                buildUp.force(Action.PERMANENT),
                buildUp.force(Action.IMPOSED),
                buildUp.force()));
        blocks.heading(2, "loads.combinations");
        blocks.paragraph(buildUp.roving().isEmpty() ? "loads.oneAction" : "loads.oneAction.roving");
        blocks.steps(Combination.forces(buildUp, calculation.layout().region(), slab.factors()));
        return blocks.list();
    }
}
