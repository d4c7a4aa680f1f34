package org.laje.document;

import java.util.ArrayList;
import java.util.List;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.document.cracking.DeflectionAccount;
import org.laje.formula.Check;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Column;
import org.laje.model.system.FloorSystem;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.text.Text;

/** How a sheet ends: what was not checked, and who must review it. */
public final class Closing {

    private Closing() {}

    public static List<Block> section(Calculation calculation) {
        List<Check> unmade = calculation.checks().stream()
                .filter(check -> check.status() == Check.Status.INCOMPLETE)
                .toList();
        Blocks blocks = new Blocks();
        blocks.heading(1, "section.notChecked");
        unmade.forEach(check -> blocks.alert(DesignSection.advice(calculation, check)));
        blocks.addAll(lines(calculation, Block.Tone.PLAIN));
        return blocks.list();
    }

    /** In small print, under a summary that stands alone. */
    static List<Block> footnotes(Calculation calculation) {
        return lines(calculation, Block.Tone.NOTE);
    }

    private static List<Block> lines(Calculation calculation, Block.Tone tone) {
        Blocks blocks = new Blocks();
        boolean fire = calculation.slab().options().design().fire().minutes() != null;
        blocks.add(new Block.Paragraph(
                Text.of("closing.notChecked", Text.of(fire ? "closing.fire.beyondTables" : "closing.fire")), tone));

        particular(calculation).stream()
                // The summary has already named the pinned columns.
                .filter(key -> tone != Block.Tone.NOTE || !key.equals("closing.pinned"))
                .forEach(key -> blocks.add(new Block.Paragraph(Text.of(key), tone)));

        blocks.add(new Block.Paragraph(Text.of("closing.review"), Block.Tone.STRONG));
        return blocks.list();
    }

    /** The keys of what was not checked in this kind of slab. */
    private static List<String> particular(Calculation calculation) {
        List<String> keys = new ArrayList<>();
        if (!calculation.buildUp().roving().isEmpty()) {
            keys.add("closing.roving");
        }
        if (calculation.slab().system().type() == FloorSystem.Type.LATTICE) {
            keys.add("closing.joists");
        }
        DesignOptions.Use use = calculation.slab().options().design().use();
        if (calculation.buildUp().isGarage()
                || use == DesignOptions.Use.VEHICLES
                || use == DesignOptions.Use.HEAVY_VEHICLES) {
            keys.add("closing.vehicles");
        }
        if (calculation.basis().framing().hasCantileverOnAnEdge()) {
            keys.add("closing.backSpan");
        }
        if (calculation.slab().system().onlyWay().isEmpty()
                && calculation.layout().lines().stream()
                        .anyMatch(line -> line.support().isBeam())) {
            boolean crack = DeflectionAccount.isPointByPoint(calculation)
                    && !calculation.design().cracked().beams().isEmpty();
            keys.add(crack ? "closing.beams.cracked" : "closing.beams");
        }
        if (calculation.design().punching().stream().anyMatch(PunchingResult::isAtColumn)) {
            keys.add("closing.columns");
        }
        List<Column> columns = calculation.layout().columns();
        if (columns.stream().anyMatch(ColumnSection::isPinned)) {
            keys.add("closing.pinned");
        }
        if (!columns.stream().allMatch(ColumnSection::isPinned)) {
            keys.add("closing.monolithic");
        }
        return keys;
    }
}
