package org.laje.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.structure.Zone;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Products;
import org.laje.model.system.Profile;
import org.laje.model.system.Rib;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/** What is worth trying on a failing check of a ribbed slab, beyond what any slab may try. */
final class RibRemedies {
    private static final double THICKEST_FLANGE_CM = 15;
    private static final int MOST_SIDE_BY_SIDE = 4;

    private final Calculation calculation;
    private final Slab slab;
    private final FloorSystem system;
    private final Profile profile;

    RibRemedies(Calculation calculation) {
        this.calculation = calculation;
        this.slab = calculation.slab();
        this.system = slab.system();
        this.profile = calculation.layout().profile();
    }

    /** The next heights or moulds of the catalogue; for ribs of the user's own, a centimetre at a time. */
    Remedy deeper(double guess) {
        double now = profile.thickness();
        List<Build> listed;
        if (system instanceof FloorSystem.Joists joists) {
            listed = Build.heightsOf(joists).stream()
                    .filter(build -> build.profile().stem() > profile.stem() + Point.SAME
                            && build.profile().flange() >= profile.flange())
                    .collect(Collectors.toMap(
                            build -> Math.round(100 * build.profile().stem()),
                            build -> build,
                            (one, other) -> one,
                            TreeMap::new))
                    .values()
                    .stream()
                    .toList();
        } else if (system instanceof FloorSystem.Ribbed ribbed
                && Products.mouldOf(profile).isPresent()) {
            // Past the last of its own range, the wider moulds go deeper.
            List<Build> all =
                    Build.mouldsUnder(ribbed).stream().flatMap(List::stream).toList();
            listed = new ArrayList<>();
            for (Build build : all.subList(Math.max(0, all.indexOf(Build.of(slab))), all.size())) {
                if (build.thickness()
                        > (listed.isEmpty()
                                        ? now
                                        : listed.get(listed.size() - 1).thickness())
                                + Point.SAME) {
                    listed.add(build);
                }
            }
        } else {
            listed = List.of();
        }
        List<Build> builds = !listed.isEmpty()
                ? listed
                : IntStream.rangeClosed((int) Math.floor(100 * now + 1e-6) + 1, (int) Math.min(100, 250 * now))
                        .mapToObj(depth -> new Build(system, Unit.CM.toBase(depth)))
                        .toList();
        int likeliest = (int) builds.stream()
                .filter(build -> build.thickness() < guess * now - Point.SAME)
                .count();
        return new Remedy(
                builds.stream().map(this::changeTo).toList(),
                Math.max(0, Math.min(likeliest, builds.size() - 1)),
                false);
    }

    /** The rib keeps its depth. */
    Remedy thickerFlange(double guess) {
        double now = Unit.CM.fromBase(profile.flange());
        return Remedy.inSteps(now, 0.5, THICKEST_FLANGE_CM, now * guess, flange -> {
            List<Change.Edit> edits = new ArrayList<>(List.of(new Change.Edit("system.flange_cm", flange)));
            double depth = Unit.CM.fromBase(profile.thickness()) - now + flange;
            edits.addAll(depth(depth));
            return new Change(Text.of("change.flange", flange, depth), edits);
        });
    }

    /** Ribs cast in place; a joist's is its base. */
    List<Remedy> widerRibs() {
        if (!(system instanceof FloorSystem.Ribbed)) {
            return List.of();
        }
        double now = Unit.CM.fromBase(
                profile.ribs().values().stream().mapToDouble(Rib::width).min().orElseThrow());
        return List.of(Remedy.inSteps(
                now,
                1,
                now + 15,
                now + 1,
                width -> new Change(
                        Text.of("change.ribWidth", width),
                        profile.ways().stream()
                                .flatMap(way -> Stream.of(
                                        new Change.Edit(
                                                ribField(way, "width_cm"),
                                                Math.max(
                                                        width,
                                                        Unit.CM.fromBase(
                                                                profile.rib(way).width()))),
                                        new Change.Edit(
                                                ribField(way, "topWidth_cm"),
                                                Math.max(
                                                        width,
                                                        Unit.CM.fromBase(
                                                                profile.rib(way).topWidth())))))
                                .toList())));
    }

    List<Remedy> moreUnderWalls() {
        return calculation.layout().doublings().isEmpty() && system.oneWay().underWalls() > 1
                ? List.of()
                : List.of(Remedy.inSteps(
                        system.oneWay().underWalls(),
                        1,
                        MOST_SIDE_BY_SIDE,
                        0,
                        count -> new Change(Text.of("change.underWalls", count), "system.underWalls", count)));
    }

    /** Where hogging is too much for the rib's width. */
    List<Remedy> simpleSupports() {
        return system.onlyWay().isPresent()
                        && system.oneWay().continuous()
                        && !slab.geometry().supports().isEmpty()
                ? List.of(Remedy.single(new Change(Text.of("change.simpleSupports"), "system.continuous", "false")))
                : List.of();
    }

    List<Remedy> anyLattice() {
        return system instanceof FloorSystem.Joists joists && joists.lattice() != null
                ? List.of(Remedy.single(new Change(Text.of("change.anyLattice"), "system.lattice", null)))
                : List.of();
    }

    private Change changeTo(Build build) {
        Profile other = build.profile();
        List<Change.Edit> edits = new ArrayList<>(depth(Unit.CM.fromBase(build.thickness())));
        if (other.flange() != profile.flange()) {
            edits.add(new Change.Edit("system.flange_cm", Unit.CM.fromBase(other.flange())));
        }
        for (Axis way : other.ribs().equals(profile.ribs()) ? List.<Axis>of() : other.ways()) {
            Rib rib = other.rib(way);
            edits.add(new Change.Edit(ribField(way, "spacing_cm"), Unit.CM.fromBase(rib.spacing())));
            edits.add(new Change.Edit(ribField(way, "width_cm"), Unit.CM.fromBase(rib.width())));
            edits.add(new Change.Edit(ribField(way, "topWidth_cm"), Unit.CM.fromBase(rib.topWidth())));
        }
        anyLattice().forEach(remedy -> edits.addAll(remedy.changes().get(0).edits()));
        return new Change(build, edits);
    }

    /** With the zones that are flush. */
    private List<Change.Edit> depth(double centimetres) {
        List<Zone> zones = slab.geometry().zones();
        return Stream.concat(
                        Stream.of(DraftPaths.THICKNESS),
                        IntStream.range(0, zones.size())
                                .filter(k -> Build.isFlush(slab, zones.get(k)))
                                .mapToObj(k -> DraftPaths.item(DraftPaths.ZONES, k) + ".h_cm"))
                .map(field -> new Change.Edit(field, centimetres))
                .toList();
    }

    private static String ribField(Axis way, String key) {
        return "system.ribs." + Words.of(way) + "." + key;
    }
}
