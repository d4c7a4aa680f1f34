package org.laje.nbr6118.fire;

import java.util.Arrays;
import java.util.List;
import org.laje.model.load.Action;
import org.laje.model.load.Load;
import org.laje.model.load.LoadCode;
import org.laje.nbr6120.Catalogue;
import org.laje.text.Language;

/** The cement-sand layers that count towards a slab's thickness in a fire. */
final class Screed {
    private static final String ENTRY = "finish.screed";

    private Screed() {}

    /** Only the catalogue's own, over the whole slab: a layer that was renamed or weighs less may be of anything. */
    static double thickness(List<Load> loads) {
        return loads.stream()
                .filter(load -> load.action() == Action.PERMANENT)
                .mapToDouble(load ->
                        load.kind() instanceof Load.Layer layer && counts(load.name(), layer) ? layer.thickness() : 0)
                .sum();
    }

    private static boolean counts(String name, Load.Layer layer) {
        return layer.patch() == null
                && !layer.underside()
                && Arrays.stream(LoadCode.values())
                        .map(edition -> Catalogue.of(edition).entry(ENTRY))
                        .anyMatch(entry -> layer.unitWeight() >= entry.source().figure()
                                && Arrays.stream(Language.values())
                                        .anyMatch(language ->
                                                entry.name().in(language).equals(name)));
    }
}
