package org.laje.ui.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.file.Draft;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.limits.Range;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.OneWayOptions;
import org.laje.model.system.Products;
import org.laje.model.system.Profile;
import org.laje.text.Words;

/** The depth and the ribs of a draft, read and changed whether or not the rest of it is sound. */
public record DraftFloor(Draft draft) {
    public Optional<Double> depth() {
        return draft.number(DraftPaths.THICKNESS, Range.THICKNESS);
    }

    /** Empty while its sizes are at fault, or leave no rib. */
    public Optional<Profile> ribbedProfile() {
        return draft.system()
                .flatMap(system -> depth().map(system::profile))
                .filter(profile -> profile.hasRibs() && profile.hasVoids());
    }

    /** The directions of the ribs or joists, x first. */
    public List<Axis> ways() {
        return Stream.of(Axis.values())
                .filter(way -> draft.has(DraftPaths.ribs(way))
                        || draft.word(DraftPaths.JOIST_WAY).equals(Words.of(way)))
                .toList();
    }

    /** Solid zones that were flush with the ribs stay so. */
    public void setDepth(double depth) {
        depth().ifPresent(old -> levelZones(old, depth));
        setLength(DraftPaths.THICKNESS, depth);
    }

    /** Gives another depth to the zones that have this one. */
    public void levelZones(double old, double depth) {
        zoneDepths().stream()
                .filter(path -> draft.number(path, Range.THICKNESS)
                        .filter(own -> Math.abs(own - old) < Point.SAME)
                        .isPresent())
                .forEach(path -> setLength(path, depth));
    }

    /** Takes all that a search may change: the system, the depth and the zones. The bars are left to the program, as they were in the search. */
    public void buildAs(Slab found) {
        draft.remove(DraftPaths.BAR_LAYERS);
        draft.setSystem(found.system());
        setLength(DraftPaths.THICKNESS, found.geometry().thickness());
        draft.remove(DraftPaths.ZONES);
        draft.take(DraftPaths.ZONES, new Draft(found));
    }

    public void use(Products.Height height) {
        setLength(DraftPaths.FLANGE, height.topping());
        setDepth(height.total());
    }

    public void use(Products.Filler filler) {
        double base = draft.number(DraftPaths.JOIST_BASE, Range.JOIST_BASE).orElse(FloorSystem.Joists.USUAL_BASE);
        setLength(DraftPaths.JOIST_SPACING, base + filler.width());
        draft.set(DraftPaths.FILLER, filler.unitWeight());
    }

    /** The flange stays as it is. */
    public void use(Products.Mould mould) {
        for (Axis way : ways()) {
            String ribs = DraftPaths.ribs(way);
            setLength(DraftMember.RIB_SPACING.of(ribs), mould.rib().spacing());
            setLength(DraftMember.RIB_WIDTH.of(ribs), mould.rib().width());
            setLength(DraftMember.RIB_TOP_WIDTH.of(ribs), mould.rib().topWidth());
        }
        setDepth(mould.height() + draft.number(DraftPaths.FLANGE, Range.FLANGE).orElse(UsualFloor.FLANGE));
    }

    /** For cast ribs. Those of a new direction copy the others. */
    public void setWays(List<Axis> wanted) {
        List<Axis> old = ways();
        wanted.stream()
                .filter(way -> !old.contains(way))
                .forEach(way -> draft.repeat(DraftPaths.ribs(way.other()), DraftPaths.ribs(way)));
        old.stream().filter(way -> !wanted.contains(way)).forEach(way -> draft.remove(DraftPaths.ribs(way)));
        if (wanted.size() > 1) {
            draft.remove(DraftPaths.CONTINUOUS);
            draft.remove(DraftPaths.UNDER_WALLS);
        } else if (!draft.has(DraftPaths.CONTINUOUS)) {
            draft.set(DraftPaths.CONTINUOUS, OneWayOptions.USUAL.continuous());
            draft.set(DraftPaths.UNDER_WALLS, (double) OneWayOptions.USUAL.underWalls());
        }
    }

    /** By a quarter, to follow the outline. */
    public void turn() {
        List<Axis> ways = ways();
        if (draft.has(DraftPaths.JOIST_WAY)) {
            ways.forEach(way -> draft.set(DraftPaths.JOIST_WAY, Words.of(way.other())));
            return;
        }
        Draft before = draft.copy();
        ways.forEach(way -> draft.remove(DraftPaths.ribs(way)));
        for (Axis way : ways) {
            Draft turned = before.copy();
            turned.repeat(DraftPaths.ribs(way), DraftPaths.ribs(way.other()));
            draft.take(DraftPaths.ribs(way.other()), turned);
        }
    }

    /** In centimetres, as it would be typed. */
    public void setLength(String path, double length) {
        draft.set(path, Math.rint(length * 1e8) / 1e6);
    }

    /** The paths of the zones' depths. */
    List<String> zoneDepths() {
        return Places.items(draft, DraftPaths.ZONES).stream()
                .map(DraftMember.ZONE_THICKNESS::of)
                .toList();
    }
}
