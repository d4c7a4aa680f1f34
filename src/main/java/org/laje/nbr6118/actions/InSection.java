package org.laje.nbr6118.actions;

import java.util.List;
import org.laje.geometry.Axis;
import org.laje.model.system.Profile;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.plate.PointResult;
import org.laje.plate.Quantity;

/** A moment where the slab has one profile, and 0 elsewhere: on a step, the moment along it belongs to one side only. */
public record InSection(Quantity moment, Profile profile) implements Quantity {
    /** In a slab of one section, the moment itself. */
    public static Quantity of(Quantity moment, Sections sections, Section section) {
        return sections.parts().size() == 1 ? moment : new InSection(moment, section.profile());
    }

    @Override
    public double of(PointResult result) {
        return result.section().profile().equals(profile) ? moment.of(result) : 0;
    }

    @Override
    public int order() {
        return moment.order();
    }

    @Override
    public List<Axis> cuts() {
        return moment.cuts();
    }
}
