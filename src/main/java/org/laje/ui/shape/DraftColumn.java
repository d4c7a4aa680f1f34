package org.laje.ui.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.file.Draft;
import org.laje.file.DraftMember;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.limits.Range;
import org.laje.model.limits.Size;
import org.laje.model.structure.Column;
import org.laje.text.Unit;
import org.laje.text.Words;

/** One of a draft's columns, whatever has been typed into it. */
public record DraftColumn(Draft draft, int index) {
    private static final double USUAL_SIDE = 0.3;
    private static final double USUAL_STOREY = 3;
    private static final List<DraftMember> SECTION = List.of(DraftMember.SIZE, DraftMember.COLUMN_DIAMETER);
    private static final List<DraftMember> JOINT =
            List.of(DraftMember.BELOW, DraftMember.ABOVE, DraftMember.COLUMN_STIFFNESS);

    /** The shape of its section. */
    public enum Profile {
        RECTANGULAR,
        ROUND,
        NONE
    }

    /** Where its stiffness comes from. */
    public enum Fixity {
        STOREYS,
        GIVEN,
        PINNED
    }

    /** Whether it has a storey, and how that is held at its far end. */
    public enum Lift {
        FIXED,
        PINNED,
        NONE
    }

    public static List<DraftColumn> all(Draft draft) {
        return IntStream.range(0, draft.size(DraftPaths.COLUMNS))
                .mapToObj(i -> new DraftColumn(draft, i))
                .toList();
    }

    /** Appends a monolithic column, with the section and the storeys of the last one where that has them. */
    public static DraftColumn add(Draft draft, Point at) {
        DraftColumn added = new DraftColumn(draft, draft.size(DraftPaths.COLUMNS));
        added.moveTo(at);
        if (added.index > 0) {
            added.copy(new DraftColumn(draft, added.index - 1));
        }
        if (added.fixity() == Fixity.PINNED) {
            added.useStoreys();
        }
        return added;
    }

    public String path() {
        return DraftPaths.item(DraftPaths.COLUMNS, index);
    }

    public String path(DraftMember member) {
        return member.of(path());
    }

    public Optional<Point> at() {
        return draft.point(path(DraftMember.AT));
    }

    public void moveTo(Point at) {
        draft.set(path(DraftMember.AT), at);
    }

    /** Of a round one, its diameter both ways. Empty unless it is given and sound. */
    public Optional<Size> size() {
        return side(Axis.X).flatMap(x -> side(Axis.Y).map(y -> new Size(x, y)));
    }

    public Profile profile() {
        return has(DraftMember.COLUMN_DIAMETER)
                ? Profile.ROUND
                : has(DraftMember.SIZE) ? Profile.RECTANGULAR : Profile.NONE;
    }

    public Fixity fixity() {
        return has(DraftMember.COLUMN_STIFFNESS)
                ? Fixity.GIVEN
                : has(DraftMember.BELOW) || has(DraftMember.ABOVE) ? Fixity.STOREYS : Fixity.PINNED;
    }

    public Lift lift(DraftMember storey) {
        if (!has(storey)) {
            return Lift.NONE;
        }
        return draft.word(DraftMember.FAR_END.of(path(storey))).equals(Words.of(Column.FarEnd.PINNED))
                ? Lift.PINNED
                : Lift.FIXED;
    }

    /** Keeps the width along x. */
    public void setProfile(Profile profile) {
        double width = side(Axis.X).orElse(USUAL_SIDE);
        remove(SECTION);
        if (profile == Profile.ROUND) {
            draft.set(path(DraftMember.COLUMN_DIAMETER), Unit.CM.fromBase(width));
        } else if (profile == Profile.RECTANGULAR) {
            draft.set(path(DraftMember.SIZE), new Size(width, width));
        }
    }

    public void pin() {
        remove(JOINT);
    }

    public void useStoreys() {
        makeRoomForJoint();
        setLift(DraftMember.BELOW, Lift.FIXED);
        setLift(DraftMember.ABOVE, Lift.FIXED);
    }

    public void useStiffness(Point stiffness) {
        makeRoomForJoint();
        draft.set(path(DraftMember.COLUMN_STIFFNESS), stiffness);
    }

    /** A new storey is as high as the other. */
    public void setLift(DraftMember storey, Lift lift) {
        if (lift == Lift.NONE) {
            draft.remove(path(storey));
            return;
        }
        if (!has(storey)) {
            DraftMember other = storey == DraftMember.BELOW ? DraftMember.ABOVE : DraftMember.BELOW;
            draft.set(
                    DraftMember.HEIGHT.of(path(storey)),
                    draft.number(DraftMember.HEIGHT.of(path(other)), Range.STOREY)
                            .orElse(USUAL_STOREY));
        }
        draft.set(
                DraftMember.FAR_END.of(path(storey)),
                Words.of(lift == Lift.FIXED ? Column.FarEnd.FIXED : Column.FarEnd.PINNED));
    }

    /** Takes the section and the joint of another column of the same draft. */
    public void copy(DraftColumn model) {
        Stream.concat(SECTION.stream(), JOINT.stream())
                .forEach(member -> draft.repeat(model.path(member), path(member)));
    }

    private void makeRoomForJoint() {
        pin();
        if (profile() == Profile.NONE) {
            setProfile(Profile.RECTANGULAR);
        }
    }

    private Optional<Double> side(Axis axis) {
        return draft.number(
                profile() == Profile.ROUND
                        ? path(DraftMember.COLUMN_DIAMETER)
                        : DraftPaths.coordinate(path(DraftMember.SIZE), axis),
                Range.FOOTPRINT);
    }

    private boolean has(DraftMember member) {
        return draft.has(path(member));
    }

    private void remove(List<DraftMember> members) {
        members.forEach(member -> draft.remove(path(member)));
    }
}
