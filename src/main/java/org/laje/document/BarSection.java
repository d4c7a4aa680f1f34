package org.laje.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.calculation.Calculation;
import org.laje.calculation.OwnBars;
import org.laje.document.block.Block;
import org.laje.document.block.Blocks;
import org.laje.document.ribs.RibDrawings;
import org.laje.document.ribs.RibSchedule;
import org.laje.drawing.field.Plot;
import org.laje.geometry.Arc;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.bars.Bar;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Hook;
import org.laje.nbr6118.bending.Reinforcement;
import org.laje.nbr6118.detailing.Chairs;
import org.laje.nbr6118.detailing.Position;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.ribs.RibDesign;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The reinforcement drawings, the bar schedule and the quantities. */
public final class BarSection {
    private static final double PLAN_HEIGHT = 0.66;

    /** With more groups than this in one drawing, the labels need the whole width of the page. */
    private static final int FEW_GROUPS = 8;

    private static final double CROWDED_HEIGHT = 1.1;

    /** Plans this much taller than wide fit two to a row at nearly the same scale. */
    private static final double TALL = 1.4;

    private BarSection() {}

    public static List<Block> of(Calculation calculation) {
        Schedule schedule = calculation.design().schedule();
        Blocks blocks = new Blocks();
        List<Plot> plans = Plot.forTheSite(calculation);
        Box bounds = calculation.layout().region().bounds();
        long most = Arrays.stream(BarSet.Plan.values())
                .mapToLong(kind -> schedule.sets().stream()
                        .filter(group -> group.plan() == kind)
                        .count())
                .max()
                .orElse(0);
        if (schedule.ribs().isPresent()) {
            blocks.addAll(RibDrawings.of(calculation, most > FEW_GROUPS));
        } else if (most <= FEW_GROUPS && bounds.height() >= TALL * bounds.width()) {
            blocks.plots(PLAN_HEIGHT, calculation, plans);
        } else {
            plans.forEach(plan ->
                    blocks.plots(most <= FEW_GROUPS ? PLAN_HEIGHT : CROWDED_HEIGHT, calculation, List.of(plan)));
        }
        if (!schedule.meshes().isEmpty()) {
            blocks.note("mesh.legend");
        }
        if (schedule.ribs().isPresent()
                ? schedule.sets().stream().anyMatch(set -> set.spacing() > 0)
                : !schedule.positions().isEmpty()) {
            blocks.note("bars.legend");
        }
        if (!OwnBars.layers(calculation.slab()).isEmpty()) {
            blocks.paragraph("bars.own", OwnBars.titles(calculation.slab()));
        }
        if (calculation.slab().system().onlyWay().isEmpty()) {
            blocks.add(new Block.Paragraph(layerOrder(calculation.design().steel()), Block.Tone.PLAIN));
        }
        if (has(schedule, BarSet.Purpose.DISTRIBUTION)) {
            blocks.note("bars.distribution");
        }
        if (has(schedule, BarSet.Purpose.TRIMMER)) {
            blocks.note(schedule.ribs().isPresent() ? "bars.extra.closingRibs" : "bars.extra.edges");
        }
        if (has(schedule, BarSet.Purpose.INTEGRITY)) {
            blocks.note("bars.extra.columns");
        }
        blocks.addAll(PunchingSection.drawings(calculation));
        blocks.addAll(schedule(calculation));
        return blocks.list();
    }

    public static List<Block> schedule(Calculation calculation) {
        Schedule schedule = calculation.design().schedule();
        Blocks blocks = new Blocks();
        blocks.addAll(RibSchedule.of(calculation));
        blocks.addAll(MeshSection.of(calculation));
        boolean loose = !schedule.positions().isEmpty();
        if (loose) {
            blocks.heading(
                    2,
                    "bars.schedule",
                    calculation.slab().options().design().steel().title());
            blocks.add(table(schedule));
            places(schedule, OwnBars.layers(calculation.slab()), blocks);
            blocks.heading(3, "bars.byDiameter");
            blocks.table("RRRR", byDiameter(schedule), "diameter", "totalLength", "massPerMetre", "mass");
        }
        blocks.add(new Block.Paragraph(quantities(schedule), Block.Tone.STRONG));
        schedule.ribs()
                .ifPresent(ribs -> blocks.note(ribs.joists().isPresent() ? "joists.quantities" : "cast.quantities"));
        if (schedule.ribs().isEmpty() || loose) {
            blocks.add(new Block.Paragraph(apart(schedule), Block.Tone.PLAIN));
        }
        if (loose) {
            blocks.note("bars.note");
        }
        if (schedule.sets().stream()
                .anyMatch(set -> set.purpose() == BarSet.Purpose.BENDING
                        && set.middle().hooks().stream().anyMatch(hook -> hook.bend() == Hook.Bend.U))) {
            blocks.note("bars.returned.note");
        }
        if (calculation.layout().zones().stream()
                .anyMatch(zone -> zone.thickness() != calculation.plate().thickness())) {
            blocks.note("bars.steps");
        }
        if (calculation.basis().framing().hasCantileverOnAnEdge()) {
            blocks.paragraph("bars.backSpan");
        }
        blocks.steps(schedule.steps());
        blocks.addAll(PunchingSection.quantities(calculation));
        return blocks.list();
    }

    public static Text quantities(Schedule schedule) {
        return Text.of(
                schedule.ribs().flatMap(RibDesign::joists).isPresent() ? "bars.quantities.site" : "bars.quantities",
                Unit.KG.result(schedule.mass()),
                Unit.M3.result(schedule.volume()),
                Unit.M2.result(schedule.formwork()));
    }

    /** With the pieces of mesh, and all that ribs need, under the bars. */
    static Block.Table wholeTable(Schedule schedule) {
        Block.Table bars = table(schedule);
        return new Block.Table(
                bars.alignment(),
                bars.headings(),
                Stream.of(bars.rows(), MeshSection.asBars(schedule.meshes()), RibSchedule.asBars(schedule))
                        .flatMap(List::stream)
                        .toList());
    }

    private static Block.Table table(Schedule schedule) {
        List<Block.Row> rows = schedule.positions().stream()
                .map(position -> new Block.Row(
                        Text.literal(position.name()),
                        diameter(position.diameter()),
                        Text.literal(String.valueOf(position.count())),
                        spacings(position),
                        parts(position),
                        Schedule.range(
                                position.lengths().getMin(), position.lengths().getMax()),
                        Unit.M.digits(position.totalLength()),
                        Unit.KG.digits(position.mass())))
                .toList();
        return new Block.Table(
                "LRRRRRRR",
                Stream.of("mark", "diameter", "count", "spacing", "shape", "length", "totalLength", "mass")
                        .map(key -> Text.of("column." + key))
                        .toList(),
                rows);
    }

    /** The effective depths rest on it. */
    private static Text layerOrder(Reinforcement steel) {
        List<Text> sentences = new ArrayList<>();
        for (boolean top : List.of(false, true)) {
            if (Stream.of(Axis.values())
                    .noneMatch(axis ->
                            steel.layer(BarLayer.of(top, axis)).governing().isEmpty())) {
                sentences.add(Text.of(top ? "bars.outermost.top" : "bars.outermost", Words.of(steel.outermost(top))));
            }
        }
        return Text.joined(" ", sentences);
    }

    private static boolean has(Schedule schedule, BarSet.Purpose purpose) {
        return schedule.sets().stream().anyMatch(set -> set.purpose() == purpose);
    }

    private static Text apart(Schedule schedule) {
        Text waste =
                Text.of(schedule.meshes().isEmpty() ? "bars.apart" : "mesh.apart", Unit.KG.result(schedule.waste()));
        Chairs chairs = schedule.chairs();
        return chairs.count() == 0
                ? waste
                : Text.joined(
                        " ",
                        List.of(
                                waste,
                                Text.of(
                                        "bars.chairs",
                                        String.valueOf(chairs.count()),
                                        diameter(chairs.diameter()),
                                        String.valueOf(chairs.length()),
                                        Unit.CM.given(Chairs.APART),
                                        Unit.KG.result(chairs.mass()))));
    }

    /** The drawings give no dimensions to the bars, and these need not start at a support. */
    private static void places(Schedule schedule, List<BarLayer> own, Blocks blocks) {
        List<Block.Row> rows = new ArrayList<>();
        for (BarSet set : schedule.sets().stream()
                .sorted(Comparator.comparingInt(some -> schedule.position(some).number()))
                .toList()) {
            BarGroup group = set.group();
            if (group != null
                    && (group.role() != BarGroup.Role.MAT
                            || own.contains(group.layer())
                            || (schedule.ribs().isPresent() && set.spacing() > 0))
                    && set.purpose() == BarSet.Purpose.BENDING) {
                Axis axis = group.layer().axis();
                Box places = Box.holding(set.bars().stream()
                        .flatMap(bar -> Stream.of(bar.run().from(), bar.run().to()))
                        .map(end -> schedule.axes().place(axis, end))
                        .toList());
                rows.add(new Block.Row(
                        Text.literal(schedule.position(set).name()),
                        Text.literal(String.valueOf(set.bars().size())),
                        between(axis, places.x0(), places.x1()),
                        between(axis.other(), places.y0(), places.y1())));
            }
        }
        if (!rows.isEmpty()) {
            blocks.heading(3, "bars.places");
        }
        if (schedule.axes().isTurned()) {
            blocks.paragraph("bars.turned", (Text)
                    language -> language.fixed(Math.toDegrees(schedule.axes().angle()), 1));
        }
        blocks.table("LRLL", rows, "mark", "count", "barFromTo", "spreadOver");
    }

    static Text between(Axis axis, double low, double high) {
        return language ->
                language.text("bars.between", Words.of(axis), language.fixed(low, 2), language.fixed(high, 2));
    }

    private static List<Block.Row> byDiameter(Schedule schedule) {
        return schedule.positions().stream()
                .collect(Collectors.groupingBy(position -> position.diameter(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(alike -> {
                    double length = alike.getValue().stream()
                            .mapToDouble(Position::totalLength)
                            .sum();
                    double mass = alike.getValue().stream()
                            .mapToDouble(Position::mass)
                            .sum();
                    return new Block.Row(
                            diameter(alike.getKey()),
                            Unit.M.digits(length),
                            language -> language.fixed(mass / length, 3),
                            Unit.KG.digits(mass));
                })
                .toList();
    }

    private static Text diameter(double metres) {
        return language -> language.number(Unit.MM.fromBase(metres));
    }

    private static Text spacings(Position position) {
        return Text.joined(
                "; ",
                position.sets().stream()
                        .map(BarSet::spacing)
                        .filter(spacing -> spacing > 0)
                        .distinct()
                        .sorted()
                        .<Text>map(spacing -> language -> language.number(Unit.CM.fromBase(spacing)))
                        .toList());
    }

    /** "8 + 409 + 8". Where the bars vary, a hook is given by its least length. */
    private static Text parts(Position position) {
        BarSet set = position.sets().get(0);
        if (set.purpose() == BarSet.Purpose.DISTRIBUTION) {
            return Text.of("bars.running");
        }
        Bar bar = Collections.min(set.bars(), Comparator.comparingInt(some -> some.length() - some.straight()));
        Text straight = set.varies() ? Text.of("bars.varies") : Text.literal(String.valueOf(bar.straight()));
        if (set.purpose() == BarSet.Purpose.U_BAR) {
            return language -> "U " + straight.in(language) + " + "
                    + (bar.start().centimetres() - bar.straight()) + " + " + straight.in(language);
        }
        Text parts = Text.joined(
                " + ",
                Stream.of(
                                hook(bar.hooks().get(0)),
                                Stream.of(straight),
                                hook(bar.hooks().get(1)))
                        .flatMap(part -> part)
                        .toList());
        return bar.run() instanceof Arc ? Text.of("bars.curved", parts) : parts;
    }

    private static Stream<Text> hook(Hook hook) {
        String length = String.valueOf(hook.centimetres());
        return hook.bend() == Hook.Bend.NONE
                ? Stream.empty()
                : Stream.of(
                        hook.bend() == Hook.Bend.SQUARE
                                ? Text.literal(length)
                                : Text.of(hook.bend() == Hook.Bend.U ? "bars.returned" : "bars.halfTurn", length));
    }
}
