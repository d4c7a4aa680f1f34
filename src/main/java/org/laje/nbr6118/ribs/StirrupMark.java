package org.laje.nbr6118.ribs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.laje.nbr6118.shear.Stirrups;

/** The stirrups of ribs that are cut and bent alike, E{@code number}, whatever their spacing. */
public record StirrupMark(int number, List<Stirrups> stretches) {
    public static List<StirrupMark> of(RibDesign design) {
        List<StirrupMark> marks = new ArrayList<>();
        design.shear().stirrups().stream()
                .collect(Collectors.groupingBy(
                        some -> List.<Number>of(some.legs(), some.diameter(), some.height(), some.length()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> marks.add(new StirrupMark(marks.size() + 1, List.copyOf(alike))));
        return marks;
    }

    public String name() {
        return "E" + number;
    }

    /** Any one stretch, for the legs, the diameter and the length. */
    public Stirrups sample() {
        return stretches.get(0);
    }

    public int count() {
        return stretches.stream().mapToInt(Stirrups::count).sum();
    }

    /** In kg. */
    public double mass() {
        return stretches.stream().mapToDouble(Stirrups::mass).sum();
    }
}
