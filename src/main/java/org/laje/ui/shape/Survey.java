package org.laje.ui.shape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.laje.file.Draft;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.load.Load;
import org.laje.model.structure.Support;
import org.laje.text.Language;
import org.laje.text.Text;

/**
 * What is wrong with a draft. The reader stops at the first fault, so each misplaced item is set aside in a copy, and the
 * copy is read again.
 *
 * @param strays the items that cannot be where they are, by their paths, with the reasons
 * @param unstable why the slab does not stand without them
 * @param blocking a fault of another kind, behind which no more could be seen
 * @param rest the slab without the strays; if it does not stand, with its sides clamped; if its ribs do not, solid
 */
public record Survey(
        Map<String, Text> strays,
        Optional<InvalidInput> unstable,
        Optional<InvalidInput> blocking,
        Optional<Slab> rest) {
    private static final int MOST_STRAYS = 60;
    private static final Pattern PLACE =
            Pattern.compile("([\\w.]+)\\[(\\d+)](\\.(from_m|to_m|at_m|size_cm|outline(\\[\\d+]\\.(at_m|edge))?))?");
    private static final List<String> WHOLE_SLAB =
            List.of(DraftPaths.EDGES, DraftPaths.OUTLINE, DraftPaths.COLUMNS, DraftPaths.OPENINGS);

    private static final List<String> RIB_WAYS =
            List.of(DraftPaths.JOIST_WAY, DraftPaths.ribs(Axis.X), DraftPaths.ribs(Axis.Y));

    public static Survey ofSound(Slab slab) {
        return new Survey(Map.of(), Optional.empty(), Optional.empty(), Optional.of(slab));
    }

    public static Survey of(Draft draft) {
        Draft trial = draft.copy();
        Map<String, Text> strays = new LinkedHashMap<>();
        Optional<InvalidInput> unstable = Optional.empty();
        while (true) {
            try {
                return new Survey(strays, unstable, Optional.empty(), Optional.of(trial.slab()));
            } catch (InvalidInput fault) {
                if (unstable.isEmpty() && WHOLE_SLAB.contains(fault.field()) && mends(trial, fault, Survey::clamp)) {
                    unstable = Optional.of(fault);
                    clamp(trial);
                } else if (isOfLooseRibs(fault)) {
                    unstable = unstable.or(() -> Optional.of(fault));
                    trial.remove(DraftPaths.SYSTEM);
                } else if (strays.size() == MOST_STRAYS || !setAside(trial, fault, strays)) {
                    return new Survey(strays, unstable, Optional.of(fault), Optional.empty());
                }
            }
        }
    }

    /** Whether the slab would stand if it were solid, or if its ribs ran another way. */
    public boolean hasLooseRibs() {
        return unstable.filter(Survey::isOfLooseRibs).isPresent();
    }

    private static boolean isOfLooseRibs(InvalidInput fault) {
        return RIB_WAYS.contains(fault.field());
    }

    private static boolean setAside(Draft trial, InvalidInput fault, Map<String, Text> strays) {
        Matcher place =
                PLACE.matcher(fault.field().equals(DraftPaths.OPENINGS) ? blamedOpening(trial, fault) : fault.field());
        if (!place.matches() || !Places.LISTS.contains(place.group(1))) {
            return false;
        }
        String list = place.group(1);
        int index = Integer.parseInt(place.group(2));
        if (list.equals(DraftPaths.LOADS)) {
            // A load of nothing keeps the numbers of the later ones.
            trial.set(DraftPaths.item(list, index), new Load(new Load.Area(0, null)));
            return strays.put(DraftPaths.item(list, index), fault.reason()) == null;
        }
        trial.remove(DraftPaths.item(list, index));
        strays.put(
                IntStream.iterate(0, i -> i + 1)
                        .mapToObj(i -> DraftPaths.item(list, i))
                        .filter(path -> !strays.containsKey(path))
                        .skip(index)
                        .findFirst()
                        .orElseThrow(),
                fault.reason());
        return true;
    }

    /** A sliver is a fault of the openings together; the last one without which it goes takes the blame. */
    private static String blamedOpening(Draft trial, InvalidInput fault) {
        return Places.items(trial, DraftPaths.OPENINGS).stream()
                .filter(opening -> mends(trial, fault, copy -> copy.remove(opening)))
                .reduce("", (earlier, later) -> later);
    }

    private static boolean mends(Draft draft, InvalidInput fault, Consumer<Draft> change) {
        Draft copy = draft.copy();
        try {
            change.accept(copy);
            copy.slab();
            return true;
        } catch (InvalidInput other) {
            return !other.message().in(Language.EN).equals(fault.message().in(Language.EN));
        }
    }

    private static void clamp(Draft draft) {
        DraftShape slab = DraftShape.ofSlab(draft);
        int count = slab.loop().map(loop -> loop.curves().size()).orElse(0);
        IntStream.range(0, count).forEach(side -> slab.support(side, Support.Plain.CLAMPED));
    }
}
