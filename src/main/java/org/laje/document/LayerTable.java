package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Flexure;
import org.laje.text.Text;
import org.laje.text.Unit;

/** Each layer at its greatest moment: for a metre of solid slab, or for one rib. */
final class LayerTable {
    private LayerTable() {}

    static Block.Table of(SlabDesign design) {
        boolean ribbed = design.ribs().isPresent();
        return new Block.Table(
                ribbed ? "LLRRRRRRL" : "LRRRRRRL",
                Stream.of(
                                Stream.of(Text.of("column.layer")),
                                ribbed ? Stream.of(Text.of("column.per")) : Stream.<Text>empty(),
                                Stream.of("Md", "d", "x/d,req", "As,req", "As,min", "As")
                                        .map(Text::literal),
                                Stream.of(Text.of("column.bars")))
                        .flatMap(cells -> cells)
                        .toList(),
                Arrays.stream(BarLayer.values())
                        .filter(design.basis().framing()::hasLayer)
                        .map(layer -> row(design.steel(), layer, ribbed))
                        .toList());
    }

    private static Block.Row row(Reinforcement all, BarLayer layer, boolean ribbed) {
        Reinforcement.LayerSteel steel = all.layer(layer);
        CrossSection cut = all.cut(layer);
        Flexure.Need need = all.need(layer);
        List<Text> cells = new ArrayList<>(List.of(
                all.placement().ground().options().layer(layer).hasOwnGroups()
                        ? Text.of("bars.own.layer", layer.title())
                        : layer.title()));
        if (ribbed) {
            cells.add(Text.of(cut.isRib() ? "layers.perRib" : "layers.perMetre"));
        }
        cells.add(cut.momentUnit().digits(steel.moment().value() * cut.width()));
        cells.addAll(steel.governing()
                .map(spot -> List.of(
                        Unit.CM.digits(spot.steel().depth()),
                        Unit.NONE.digits(need.axisRatio()),
                        cut.areaUnit().digits(need.area().base()),
                        cut.areaUnit().digits(spot.leastArea() * cut.width()),
                        cut.areaUnit().digits(spot.steel().area() * cut.width()),
                        spot.steel()))
                .orElse(List.of(
                        Blocks.BLANK,
                        Blocks.BLANK,
                        Blocks.BLANK,
                        Blocks.BLANK,
                        Blocks.BLANK,
                        Text.of("design.noBars"))));
        return new Block.Row(cells, Block.Tone.PLAIN);
    }
}
