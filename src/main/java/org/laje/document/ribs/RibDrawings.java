package org.laje.document.ribs;

import java.util.List;
import java.util.stream.IntStream;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.drawing.field.Plot;
import org.laje.model.structure.Layout;
import org.laje.text.Text;
import org.laje.text.Unit;

/** The site's plans of a ribbed slab, each with the note that says how to read it. */
public final class RibDrawings {
    private static final double HALF_PAGE = 0.66;
    private static final double LARGE = 0.95;

    /** In metres: the ribs of a deeper plan need more of the page, for a label to fit between two of them. */
    private static final double SMALL = 9;

    private RibDrawings() {}

    public static List<Block> of(Calculation calculation, boolean crowded) {
        Blocks blocks = new Blocks();
        blocks.addAll(RibData.beside(calculation.slab(), RibData.describe(calculation.slab())));
        List<Plot> plans = Plot.forTheSite(calculation);
        boolean large = crowded || calculation.layout().region().bounds().height() > SMALL;
        for (Plot plan : plans) {
            boolean setsOut = plan == Plot.OfRibs.JOISTS || plan == Plot.OfRibs.MOULDS;
            blocks.plots(setsOut || large ? LARGE : HALF_PAGE, calculation, List.of(plan));
            if (plan instanceof Plot.OfRibs ribs
                    && !(ribs == Plot.OfRibs.RIBS_X && plans.contains(Plot.OfRibs.RIBS_Y))) {
                blocks.add(new Block.Paragraph(legend(ribs), Block.Tone.NOTE));
            }
            if (setsOut) {

                blocks.table("LLR", zones(calculation.layout()), "element", "zoneBounds", "zoneThickness");
            }
        }
        return blocks.list();
    }

    private static Text legend(Plot.OfRibs plan) {
        return switch (plan) {
            case JOISTS -> Text.of("legend.joists");
            case JOIST_BARS -> Text.of("legend.joist-bars");
            case MOULDS -> Text.of("legend.moulds");
            case RIBS_X, RIBS_Y -> Text.of("legend.ribs");
            case SOLID_ZONES -> Text.of("legend.solid-zones");
            case STIRRUPS -> Text.of("legend.stirrups");
        };
    }

    /** The chains leave them out. */
    private static List<Block.Row> zones(Layout layout) {
        return IntStream.range(0, layout.zones().size())
                .mapToObj(i -> new Block.Row(
                        Text.of("common.solidZone", i + 1),
                        layout.zones().get(i).region().bounds().rounded(),
                        Unit.CM.given(layout.zones().get(i).thickness())))
                .toList();
    }
}
