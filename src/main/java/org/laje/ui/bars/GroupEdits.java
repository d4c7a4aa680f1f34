package org.laje.ui.bars;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.laje.file.Draft;
import org.laje.file.DraftPaths;
import org.laje.geometry.Box;
import org.laje.model.limits.InvalidInput;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Extents;
import org.laje.nbr6118.spans.BarAxes;
import org.laje.ui.session.Session;

/** The groups of one layer and which is selected. Every change is tried on a copy, and then made as one step of undo. */
final class GroupEdits {
    static final int NONE = -1;

    /** Of each side of an extent. */
    static final double SHORTEST = 0.05;

    private static final double USUAL_SPACING = 0.15;

    private final Session session;
    private final Runnable onChange;
    private BarLayer layer = BarLayer.BOTTOM_X;
    private @Nullable LayerPicture picture;
    private int selected = NONE;
    private String refusal = "";

    GroupEdits(Session session, Runnable onChange) {
        this.session = session;
        this.onChange = onChange;
    }

    BarLayer layer() {
        return layer;
    }

    void setLayer(BarLayer other) {
        layer = other;
        select(NONE);
    }

    Optional<LayerPicture> picture() {
        return Optional.ofNullable(picture).filter(shown -> shown.layer() == layer);
    }

    void show(LayerPicture next) {
        picture = next;
        onChange.run();
    }

    BarAxes axes() {
        return BarAxes.of(session.calculation().layout().region());
    }

    boolean isOwn() {
        return session.draft().has(DraftPaths.barGroups(layer));
    }

    /** Not while the program's groups are those of an earlier slab: an edit would fix the wrong ones. */
    boolean isEditable() {
        return session.draftIsValid()
                && (isOwn()
                        || picture()
                                .filter(shown -> shown.calculation().equals(session.calculation()))
                                .isPresent());
    }

    List<BarGroup> groups() {
        return !isEditable()
                ? List.of()
                : isOwn()
                        ? options().layer(layer).ownGroups()
                        : picture().orElseThrow().groups();
    }

    DesignOptions options() {
        return session.calculation().slab().options().design();
    }

    int index() {
        return selected < groups().size() ? selected : NONE;
    }

    Optional<BarGroup> selected() {
        return index() == NONE ? Optional.empty() : Optional.of(groups().get(selected));
    }

    void select(int index) {
        selected = index;
        refuse("");
    }

    /** Why the last change was not made; else empty. */
    String refusal() {
        return refusal;
    }

    void refuse(String why) {
        refusal = why;
        onChange.run();
    }

    void change(UnaryOperator<BarGroup> change) {
        selected().ifPresent(group -> {
            BarGroup changed = change.apply(group);
            List<BarGroup> groups = new ArrayList<>(groups());
            groups.set(selected, changed);
            if (changed.equals(group)) {
                refuse("");
            } else {
                write(groups, selected);
            }
        });
    }

    /** With the bars of the selected group, or else of the first. */
    void add(Box box) {
        List<BarGroup> groups = new ArrayList<>(groups());
        Bars bars = selected()
                .or(() -> groups.stream().findFirst())
                .map(Bars::of)
                .orElse(new Bars(options().allowedDiameters().get(0), USUAL_SPACING));
        groups.add(new BarGroup(
                "",
                layer,
                BarGroup.Role.usualIn(layer),
                bars.diameter(),
                bars.spacing(),
                Extents.rectangle(axes(), box)));
        write(groups, groups.size() - 1);
    }

    void delete() {
        if (index() != NONE) {
            List<BarGroup> groups = new ArrayList<>(groups());
            groups.remove(selected);
            write(groups, NONE);
        }
    }

    /** It works on a draft at fault too, since the groups may be the fault. */
    void reset() {
        if (isOwn()) {
            session.edit("", draft -> draft.remove(DraftPaths.barGroups(layer)));
            select(NONE);
        }
    }

    private void write(List<BarGroup> groups, int changed) {
        if (!isEditable()) {
            return;
        }
        Draft trial = session.draft().copy();
        trial.setGroups(layer, groups);
        try {
            trial.slab();
        } catch (InvalidInput fault) {
            refuse(fault.reason().in(session.language()));
            return;
        }
        if (changed != NONE
                && session.calculation()
                        .layout()
                        .region()
                        .within(groups.get(changed).extent())
                        .isEmpty()) {
            refuse(session.text("groups.offSlab"));
            return;
        }
        session.edit("", draft -> draft.setGroups(layer, groups));
        select(changed);
    }
}
