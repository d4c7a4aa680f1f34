package org.laje.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.mesh.Fabric;
import org.laje.nbr6118.mesh.MeshSchedule;
import org.laje.nbr6118.mesh.MeshType;
import org.laje.nbr6118.mesh.Piece;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The schedule of welded mesh: the pieces, the panels to buy, and how to cut and lap them. */
final class MeshSection {
    private MeshSection() {}

    /** Nothing unless the user asked for mesh. */
    static List<Block> of(Calculation calculation) {
        if (calculation.slab().options().design().reinforcement() != DesignOptions.Supply.MESH) {
            return List.of();
        }
        MeshSchedule meshes = calculation.design().schedule().meshes();
        Blocks blocks = new Blocks();
        blocks.heading(2, "mesh.schedule");
        if (meshes.pieces(false).isEmpty()) {
            blocks.paragraph(calculation.layout().zones().isEmpty() ? "mesh.none" : "mesh.none.steps");
        }
        if (meshes.isEmpty()) {
            return blocks.list();
        }
        blocks.table(
                "LLLRRLLRLR",
                meshes.cuts().values().stream()
                        .map(alike -> position(meshes, alike))
                        .toList(),
                "mark",
                "mesh",
                "face",
                "count",
                "cutSize",
                "lengthAlong",
                "laps",
                "legs",
                "trimmed",
                "mass");
        if (!meshes.pieces(true).isEmpty()) {
            BarAxes axes = calculation.design().schedule().axes();
            blocks.heading(3, "mesh.places");
            if (axes.isTurned()) {
                blocks.paragraph("bars.turned", (Text) language -> language.fixed(Math.toDegrees(axes.angle()), 1));
            }
            blocks.table(
                    "LLLL",
                    meshes.pieces(true).stream()
                            .map(piece -> place(meshes, piece))
                            .toList(),
                    "mark",
                    "layer",
                    "lengthFromTo",
                    "widthFromTo");
        }
        blocks.heading(3, "mesh.order");
        blocks.table(
                "LLLLRRR",
                meshes.orders().stream().map(MeshSection::order).toList(),
                "mesh",
                "face",
                "longWires",
                "crossWires",
                "panels",
                "massBought",
                "offcuts");
        blocks.heading(3, "mesh.cutting");
        blocks.table(
                "LLR",
                meshes.orders().stream()
                        .flatMap(order -> cutting(meshes, order))
                        .toList(),
                "mesh",
                "eachGives",
                "panels");
        blocks.note("mesh.note");
        if (!meshes.pieces(true).isEmpty()) {
            blocks.note("mesh.note.top");
        }
        if (!calculation.design().schedule().positions().isEmpty()) {
            blocks.note("mesh.note.loose");
        }
        return blocks.list();
    }

    /** The positions in the columns of the bars' table, for a spreadsheet that holds both. */
    static List<Block.Row> asBars(MeshSchedule meshes) {
        return meshes.cuts().values().stream()
                .map(alike -> new Block.Row(
                        Text.literal(meshes.name(alike.get(0)) + " "
                                + alike.get(0).fabric().type().designation()),
                        Blocks.BLANK,
                        count(alike.size()),
                        Blocks.BLANK,
                        size(alike.get(0)),
                        count(alike.get(0).length()),
                        Blocks.BLANK,
                        mass(alike)))
                .toList();
    }

    private static Block.Row position(MeshSchedule meshes, List<Piece> alike) {
        Piece piece = alike.get(0);
        long trimmed = alike.stream().filter(Piece::trimmed).count();
        return new Block.Row(
                Text.literal(meshes.name(piece)),
                Text.literal(piece.fabric().type().designation()),
                face(piece.fabric().isTop()),
                count(alike.size()),
                size(piece),
                Text.joined(
                        "; ",
                        alike.stream()
                                .map(some -> Words.of(some.fabric().axis()))
                                .distinct()
                                .sorted()
                                .map(Text::literal)
                                .toList()),
                Text.joined(
                        "; ",
                        alike.stream()
                                .flatMap(some -> laps(meshes, some))
                                .distinct()
                                .sorted()
                                .map(Text::literal)
                                .toList()),
                piece.legs().isEmpty()
                        ? Blocks.BLANK
                        : Text.joined(
                                " + ",
                                piece.legs().stream().map(MeshSection::count).toList()),
                trimmed == 0 ? Blocks.BLANK : count(trimmed),
                mass(alike));
    }

    /** "x: 30" for a lap of the wires that run along x. */
    private static Stream<String> laps(MeshSchedule meshes, Piece piece) {
        Fabric fabric = piece.fabric();
        return meshes.pieces(fabric.isTop()).stream()
                .filter(other -> other.fabric().equals(fabric)
                        && !other.equals(piece)
                        && other.places().overlap(piece.places()) > Point.SAME)
                .map(other -> other.places().intersection(piece.places()).orElseThrow())
                .flatMap(lap -> Stream.of(Axis.X, Axis.Y)
                        .filter(way -> Hook.inCentimetres(lap.side(way))
                                == fabric.lap(
                                        way == Axis.X
                                                ? fabric.axis()
                                                : fabric.axis().other())))
                .map(way -> way == Axis.X ? fabric.axis() : fabric.axis().other())
                .map(way -> Words.of(way) + ": " + fabric.lap(way));
    }

    private static Block.Row place(MeshSchedule meshes, Piece piece) {
        Axis axis = piece.fabric().axis();
        Box box = piece.places();
        return new Block.Row(
                Text.literal(meshes.name(piece)),
                (piece.fabric().plan() == BarSet.Plan.TOP_X_MESH ? BarLayer.TOP_X : BarLayer.TOP_Y).title(),
                BarSection.between(axis, box.x0(), box.x1()),
                BarSection.between(axis.other(), box.y0(), box.y1()));
    }

    private static Block.Row order(MeshSchedule.Order order) {
        MeshType type = order.type();
        return new Block.Row(
                Text.literal(type.designation()),
                face(order.top()),
                new Bars(type.along().diameter(), type.along().spacing()),
                new Bars(type.across().diameter(), type.across().spacing()),
                count(order.panels().size()),
                Unit.KG.digits(order.bought()),
                Unit.KG.digits(order.waste()));
    }

    private static Stream<Block.Row> cutting(MeshSchedule meshes, MeshSchedule.Order order) {
        return order.panels().stream()
                .collect(Collectors.groupingBy(
                        panel -> panel.stream().map(meshes::name).collect(Collectors.joining(" + ")),
                        LinkedHashMap::new,
                        Collectors.counting()))
                .entrySet()
                .stream()
                .map(alike -> new Block.Row(
                        Text.literal(order.type().designation()),
                        Text.literal(alike.getKey()),
                        count(alike.getValue())));
    }

    private static Text size(Piece piece) {
        return Text.literal(piece.width() + " × " + piece.length());
    }

    private static Text mass(List<Piece> pieces) {
        return Unit.KG.digits(pieces.stream().mapToDouble(Piece::mass).sum());
    }

    private static Text face(boolean top) {
        return Text.of(top ? "mesh.face.top" : "mesh.face.bottom");
    }

    private static Text count(long number) {
        return Text.literal(String.valueOf(number));
    }
}
