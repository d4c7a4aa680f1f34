package org.laje.calculation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.laje.file.DraftPaths;
import org.laje.formula.Check;
import org.laje.model.Slab;
import org.laje.model.limits.Size;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Column;
import org.laje.nbr6118.GeneralChecks;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.BareColumn;
import org.laje.text.Text;
import org.laje.text.Unit;

/** What is worth trying on a failing check, the most usual first. Nothing here is known to work: {@link Advice} tries it. */
final class Remedies {
    static final Set<String> SAGS = Set.of("deflection", "imposed-deflection", "wall-deflection", "wall-rotation");

    private static final double THICKEST_CM = 100;
    private static final double STRONGEST_MPA = 50;

    private final Calculation calculation;
    private final Slab slab;
    private final DesignOptions options;
    private final Check check;
    private final String topic;

    /** The check's ratio, kept to what a guess can use. */
    private final double excess;

    Remedies(Calculation calculation, Check check) {
        this.calculation = calculation;
        this.slab = calculation.slab();
        this.options = slab.options().design();
        this.check = check;
        this.topic = check.id().replaceAll("\\..*", "");
        this.excess = Double.isFinite(check.ratio()) ? Math.min(check.ratio(), 6) : 2;
    }

    List<Remedy> all() {
        List<List<Remedy>> groups = switch (topic) {
            case "concrete-class" -> List.of(concrete(1));
            case "cover" -> List.of(cover());
            case "thickness" -> List.of(thickness(1));
            case "precamber" -> List.of(SagRemedies.lessPrecamber(options, excess));
            case "deflection", "imposed-deflection", "wall-deflection", "wall-rotation" -> againstSag();
            case "fire" -> List.of(FireRemedy.of(calculation));
            case "vibration" -> List.of(thickness(1));
            case "punching" ->
                crushes()
                        ? List.of(column(), thickness(1), concrete(1), ownSteel())
                        : List.of(studs(), thickness(1.5), column(), concrete(3), ownSteel());
            case "shear" -> List.of(thickness(1), concrete(1.5), ownSteel());
            case "mechanism", "edge-ratio" -> List.of(ownSteel(), elasticBasis(), thickness(2));
            default -> List.of(ownSteel(), thickness(2), elasticBasis(), concrete(1));
        };
        return (slab.system().isSolid() ? groups : forRibs(groups))
                .stream()
                        .flatMap(List::stream)
                        .filter(remedy -> !remedy.changes().isEmpty())
                        .toList();
    }

    /** Precamber hides a sag from the eye, but not from the walls or the feet. */
    private List<List<Remedy>> againstSag() {
        SagRemedies sag = new SagRemedies(calculation);
        return List.of(
                deeper(Math.pow(excess, 0.25)),
                topic.equals("deflection") ? sag.precamber(left -> deeper(Math.pow(left, 0.25))) : List.of(),
                sag.moreSteel(excess),
                ownSteel());
    }

    /** {@code usual} is what a solid slab would try. */
    private List<List<Remedy>> forRibs(List<List<Remedy>> usual) {
        RibRemedies ribs = new RibRemedies(calculation);
        boolean hogs = check.id().startsWith("bending.top") || topic.equals("ductility");
        List<List<Remedy>> first = hogs ? List.of(new SolidBands(calculation, true).remedy()) : List.of();
        List<List<Remedy>> further = switch (topic) {
            case "wall-deflection", "deflection" -> List.of(ribs.moreUnderWalls());
            case "shear", "rib-stirrups" ->
                List.of(new SolidBands(calculation, true).remedy(), ribs.moreUnderWalls(), ribs.widerRibs());
            case "bending", "ductility", "maximum-steel" ->
                List.of(ribs.simpleSupports(), ribs.moreUnderWalls(), ribs.widerRibs());
            default -> List.of();
        };
        return switch (topic) {
            case "flange-thickness", "flange-bars" -> List.of(List.of(ribs.thickerFlange(excess)));
            case "flange-bending", "flange-punching" ->
                List.of(List.of(ribs.thickerFlange(Math.sqrt(excess))), concrete(3));
            case "rib-width", "rib-bars" -> List.of(ribs.widerRibs(), ownSteel());
            case "lattice-height" -> List.of(ribs.anyLattice(), thickness(1));
            case "solid-head" -> List.of(new SolidBands(calculation, false).remedy());
            case "rib-anchorage" -> List.of(thickness(1), concrete(1.5), ownSteel());
            default -> Stream.of(first, usual, further).flatMap(List::stream).toList();
        };
    }

    /** For a check whose ratio falls with a power of the thickness. */
    private List<Remedy> thickness(double power) {
        return deeper(Math.pow(excess, 1 / power));
    }

    /** Parts of one thickness change together: first those where the check fails, or else the thinnest; at last the whole slab. */
    private List<Remedy> deeper(double guess) {
        List<Sections.Part> parts = calculation.basis().sections().parts();
        if (!slab.system().isSolid()) {
            List<Sections.Part> heads = failingPart()
                    .filter(part -> !part.section().profile().hasRibs())
                    .stream()
                    .flatMap(failing ->
                            parts.stream().filter(part -> part.section().equals(failing.section())))
                    .toList();
            Remedy deeper = new RibRemedies(calculation).deeper(guess);
            return heads.isEmpty() ? List.of(deeper) : List.of(deeper, thicker(heads, guess));
        }
        Optional<Double> failing = failingPart().map(Sections.Part::thickness);
        List<Remedy> remedies = new ArrayList<>();
        parts.stream()
                .map(Sections.Part::thickness)
                .distinct()
                .sorted(Comparator.comparing((Double h) -> !failing.equals(Optional.of(h)))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(2)
                .forEach(h -> remedies.add(thicker(
                        parts.stream().filter(part -> part.thickness() == h).toList(), guess)));
        if (remedies.size() > 1) {
            double thinnest =
                    Unit.CM.fromBase(calculation.basis().sections().thinnest().thickness());
            remedies.add(Remedy.inSteps(
                            0,
                            1,
                            2 * thinnest,
                            thinnest * (guess - 1),
                            more -> new Change(
                                    Text.of("change.allThicker", more),
                                    parts.stream()
                                            .map(part -> new Change.Edit(
                                                    field(part), Unit.CM.fromBase(part.thickness()) + more))
                                            .toList()))
                    .asLastResort());
        }
        return remedies;
    }

    private Remedy thicker(List<Sections.Part> alike, double guess) {
        double now = Unit.CM.fromBase(alike.get(0).thickness());
        Text where = Text.joined(
                ", ",
                alike.stream()
                        .map(part -> part.zone() == Sections.Part.NO_ZONE
                                ? Text.of("change.outsideZones")
                                : Text.of("change.inZone", part.zone() + 1))
                        .toList());
        boolean plain = slab.geometry().zones().isEmpty();
        return Remedy.inSteps(
                now,
                1,
                Math.min(THICKEST_CM, 3 * now + 10),
                now * guess,
                h -> new Change(
                        plain ? Text.of("change.thickness", h) : Text.of("change.thicknessIn", h, where),
                        alike.stream()
                                .map(part -> new Change.Edit(field(part), h))
                                .toList()));
    }

    private static String field(Sections.Part part) {
        return part.zone() == Sections.Part.NO_ZONE
                ? DraftPaths.THICKNESS
                : DraftPaths.item("geometry.zones", part.zone()) + ".h_cm";
    }

    private Optional<Sections.Part> failingPart() {
        Sections sections = calculation.basis().sections();
        return switch (topic) {
            case "thickness" -> Optional.of(GeneralChecks.thinnestForItsUse(calculation.basis()));
            case "deflection", "imposed-deflection" ->
                Optional.of(sections.partAt(
                        calculation.design().deflection().place().at()));
            default -> punchedColumn().map(column -> sections.partAt(column.at()));
        };
    }

    private Optional<BareColumn> punchedColumn() {
        return calculation.basis().framing().bareColumns().stream()
                .filter(column -> check.id().equals("punching.column" + column.number()))
                .findFirst();
    }

    /** Whether it fails at the face, where no reinforcement helps. */
    private boolean crushes() {
        return calculation.design().punching().stream()
                .filter(result -> result.id().equals(check.id()))
                .flatMap(result -> result.face().stream())
                .anyMatch(face -> face.acting() > face.resisted());
    }

    private List<Remedy> studs() {
        return options.punchingSteel() == DesignOptions.PunchingSteel.STUDS
                        || check.id().equals("punching.load")
                ? List.of()
                : List.of(Remedy.single(new Change(Text.of("change.studs"), "design.punchingSteel", "studs")));
    }

    /** The failing columns of one section grow together, so that one trial serves them all. */
    private List<Remedy> column() {
        Column own = punchedColumn().map(BareColumn::column).orElse(null);
        Size size = own == null ? null : own.size();
        if (own == null || size == null) {
            return List.of();
        }
        List<BareColumn> alike = calculation.basis().framing().bareColumns().stream()
                .filter(other ->
                        size.equals(other.column().size()) && other.column().round() == own.round())
                .filter(other -> calculation.design().punching().stream()
                        .anyMatch(result -> result.support().equals(other.id())
                                && result.check().status() == Check.Status.FAIL))
                .toList();
        Text names = Text.joined(
                ", ",
                alike.stream()
                        .map(column -> Text.literal("P" + column.number()))
                        .toList());
        double x = Unit.CM.fromBase(size.x());
        double y = Unit.CM.fromBase(size.y());
        return List.of(Remedy.inSteps(
                0,
                5,
                Math.max(40, 2 * Math.max(x, y)),
                (crushes() ? (x + y) / 2 : 80) * (excess - 1),
                more -> new Change(
                        own.round()
                                ? Text.of("change.roundColumn", names, x + more)
                                : Text.of("change.column", names, x + more, y + more),
                        alike.stream()
                                .map(column -> DraftPaths.item(
                                        DraftPaths.COLUMNS, column.id().index()))
                                .flatMap(field -> own.round()
                                        ? Stream.of(new Change.Edit(field + ".diameter_cm", x + more))
                                        : Stream.of(
                                                new Change.Edit(field + ".size_cm[0]", x + more),
                                                new Change.Edit(field + ".size_cm[1]", y + more)))
                                .toList())));
    }

    private List<Remedy> concrete(double power) {
        double now = Unit.MPA.fromBase(slab.material().fck());
        return List.of(Remedy.inSteps(
                now,
                5,
                STRONGEST_MPA,
                now * Math.pow(excess, power),
                fck -> new Change(Text.of("change.concrete", fck), DraftPaths.FCK, fck)));
    }

    private List<Remedy> cover() {
        double now = Unit.CM.fromBase(calculation.cover());
        return List.of(Remedy.inSteps(
                now,
                0.5,
                5,
                now * excess,
                cover -> new Change(Text.of("change.cover", cover), DraftPaths.COVER, cover)));
    }

    private List<Remedy> elasticBasis() {
        return calculation.design().isPlastic()
                ? List.of(Remedy.single(new Change(Text.of("change.elastic"), DraftPaths.BASIS, null)))
                : List.of();
    }

    /** The steel that the user fixed: in the check's own layer if it has one, and at last all of it. */
    private List<Remedy> ownSteel() {
        List<Remedy> remedies = new ArrayList<>();
        Arrays.stream(BarLayer.values())
                .filter(layer -> check.id().endsWith("." + layer.key())
                        && options.layers().containsKey(layer))
                .forEach(layer -> remedies.addAll(inLayer(layer)));
        boolean triedOne = !remedies.isEmpty();
        if (topic.equals("minimum-steel")) {
            OwnBars.layers(slab).forEach(layer -> remedies.addAll(OwnBars.closer(calculation, layer)));
        }
        if (options.layers().size() > (triedOne ? 1 : 0)) {
            remedies.add(Remedy.single(new Change(Text.of("change.automatic"), DraftPaths.BAR_LAYERS, null)));
        }
        if (!options.diameters().isEmpty()) {
            remedies.add(Remedy.single(new Change(Text.of("change.anyDiameter"), "design.diameters_mm", null)));
        }
        return remedies;
    }

    private List<Remedy> inLayer(BarLayer layer) {
        List<Remedy> remedies = new ArrayList<>();
        String field = DraftPaths.barLayer(layer);
        Double area = options.layer(layer).area();
        Double spacing = options.layer(layer).spacing();
        boolean wantsMore =
                Set.of("bending", "minimum-steel", "crack-width", "spacing").contains(topic);
        if (wantsMore && area != null) {
            double now = Unit.CM2_M.fromBase(area);
            remedies.add(Remedy.inSteps(now, 0.1, 8 * now + 5, now * excess, more -> SagRemedies.areaIn(layer, more)));
        }
        if (wantsMore && spacing != null) {
            double now = Unit.CM.fromBase(spacing);
            remedies.add(Remedy.inSteps(
                    now,
                    -1,
                    5,
                    now / excess,
                    closer -> new Change(
                            Text.of("change.spacing", closer, layer.title()), field + ".spacing_cm", closer)));
        }
        remedies.addAll(OwnBars.closer(calculation, layer));
        remedies.add(Remedy.single(new Change(Text.of("change.automaticIn", layer.title()), field, null)));
        return remedies;
    }
}
