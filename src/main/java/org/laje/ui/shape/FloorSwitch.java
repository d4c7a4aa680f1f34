package org.laje.ui.shape;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.laje.file.Draft;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.limits.Range;
import org.laje.model.structure.Corners;
import org.laje.model.system.FloorSystem;
import org.laje.text.Words;

/**
 * Changes the kind of slab. The sizes and the user's own bars belong to one kind, so they are set aside with it and come back with it;
 * a kind that has not been tried starts from its usual sizes.
 */
public final class FloorSwitch {
    private static final List<String> OWN = List.of(DraftPaths.SYSTEM, DraftPaths.THICKNESS, DraftPaths.BAR_LAYERS);

    private final Map<FloorSystem.Type, Draft> setAside = new EnumMap<>(FloorSystem.Type.class);

    /** For another slab. */
    public void forget() {
        setAside.clear();
    }

    /** {@code lastSound} gives the plan while the draft's own is at fault. */
    public void change(Draft draft, FloorSystem.Type type, Slab lastSound) {
        Draft before = draft.copy();
        Slab solid = asSolid(draft, lastSound);
        if (isUntouched(before, solid)) {
            setAside.remove(before.systemType());
        } else {
            setAside.put(before.systemType(), before);
        }
        OWN.forEach(draft::remove);
        DraftFloor floor = new DraftFloor(draft);
        Draft earlier = setAside.get(type);
        if (earlier == null) {
            UsualFloor usual = UsualFloor.of(type, solid);
            draft.setSystem(usual.system());
            floor.setLength(DraftPaths.THICKNESS, usual.depth());
        } else {
            OWN.forEach(path -> draft.take(path, earlier));
        }
        new DraftFloor(before).depth().ifPresent(old -> floor.depth().ifPresent(depth -> fitZones(floor, old, depth)));
        if (earlier != null) {
            takeBack(draft, earlier);
        }
        if (floor.ways().size() == 1) {
            draft.set(DraftPaths.CORNERS, Words.of(Corners.HELD));
        }
    }

    /** Usual sizes are not worth keeping: the spans may have changed by the time that the kind is chosen again. */
    private static boolean isUntouched(Draft draft, Slab solid) {
        if (draft.isSolid()) {
            return false;
        }
        UsualFloor usual = UsualFloor.of(draft.systemType(), solid);
        Draft fresh = draft.copy();
        fresh.setSystem(usual.system());
        new DraftFloor(fresh).setLength(DraftPaths.THICKNESS, usual.depth());
        return !draft.has(DraftPaths.BAR_LAYERS)
                && fresh.system().equals(draft.system())
                && fresh.word(DraftPaths.THICKNESS).equals(draft.word(DraftPaths.THICKNESS));
    }

    /** A zone that was flush stays so, and a drop panel does not become a recess. */
    private static void fitZones(DraftFloor floor, double old, double depth) {
        for (String path : floor.zoneDepths()) {
            floor.draft()
                    .number(path, Range.THICKNESS)
                    .filter(own -> own > old - Point.SAME && own < Math.max(old, depth) + Point.SAME)
                    .ifPresent(own -> floor.setLength(path, depth));
        }
    }

    /** What a change of kind may have altered besides the kind's own values. */
    private static void takeBack(Draft draft, Draft earlier) {
        for (String zone : Places.items(draft, DraftPaths.ZONES)) {
            if (earlier.has(zone) && new DraftShape(earlier, zone).loop().equals(new DraftShape(draft, zone).loop())) {
                draft.take(DraftMember.ZONE_THICKNESS.of(zone), earlier);
            }
        }
        if (earlier.word(DraftPaths.CORNERS).equals(Words.of(Corners.LIFTING))) {
            draft.take(DraftPaths.CORNERS, earlier);
        }
    }

    private static Slab asSolid(Draft draft, Slab lastSound) {
        Draft plain = draft.copy();
        OWN.forEach(plain::remove);
        new DraftFloor(plain)
                .setLength(DraftPaths.THICKNESS, lastSound.geometry().thickness());
        return Survey.of(plain)
                .rest()
                .orElseGet(() -> lastSound.builtAs(
                        FloorSystem.solid(), lastSound.geometry().thickness()));
    }
}
