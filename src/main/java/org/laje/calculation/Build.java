package org.laje.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.model.Slab;
import org.laje.model.options.DesignOptions;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Zone;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Products;
import org.laje.model.system.Profile;
import org.laje.nbr6118.spans.Framing;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/** One way of building a slab's plan: a floor system at a depth. */
public record Build(FloorSystem system, double thickness) implements Text {
    /** A solid head reaches this share of the span from its column's centre, and at least so many depths from its faces. */
    private static final double HEAD_SHARE = 0.15;

    private static final double HEAD_DEPTHS = 2.5;

    public static Build of(Slab slab) {
        return new Build(slab.system(), slab.geometry().thickness());
    }

    /** The listed heights of a lattice slab, the lowest first. Each gets its own lattice. */
    static List<Build> heightsOf(FloorSystem.Joists like) {
        return Products.HEIGHTS.stream()
                .map(height -> new Build(
                        new FloorSystem.Joists(
                                like.along(),
                                height.topping(),
                                like.filler(),
                                like.spacing(),
                                like.base(),
                                null,
                                like.oneWay()),
                        height.total()))
                .sorted(Comparator.comparingDouble(Build::thickness))
                .toList();
    }

    /** The listed moulds under the same flange: one list for each spacing and rib width, the lowest first. */
    static List<List<Build>> mouldsUnder(FloorSystem.Ribbed like) {
        return List.copyOf(Products.MOULDS.stream()
                .collect(Collectors.groupingBy(
                        mould -> mould.rib().spacing(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                mould -> new Build(
                                        new FloorSystem.Ribbed(
                                                like.flange(),
                                                like.filler(),
                                                Map.of(Axis.X, mould.rib(), Axis.Y, mould.rib()),
                                                like.torsion(),
                                                like.oneWay()),
                                        new Products.Height(mould.height(), like.flange()).total()),
                                Collectors.toList())))
                .values());
    }

    public Profile profile() {
        return system.profile(thickness);
    }

    /** For a sentence that is already about the thickness. */
    public Text depthOrName() {
        return system.isSolid() ? Unit.CM.given(thickness) : this;
    }

    /** Its trade name, or its sizes. */
    @Override
    public String in(Language language) {
        Profile profile = profile();
        Text height = Unit.CM.given(thickness);
        if (system instanceof FloorSystem.Joists) {
            return Products.Height.of(thickness, profile.flange()).in(language);
        }
        return Products.mouldOf(profile)
                .map(mould -> Text.of("build.mould", height, mould))
                .orElse(Text.of("build.depth", height))
                .in(language);
    }

    /**
     * The slab built so, with every layer left to the program. Solid zones that were flush with its ribs stay flush, or go if it
     * becomes solid; and where it becomes a waffle, its bare columns get solid heads. Throws {@link InvalidInput} if it would not stand.
     */
    Slab appliedTo(Calculation calculation) {
        Slab slab = calculation.slab();
        Geometry given = slab.geometry();
        List<Zone> zones = new ArrayList<>();
        for (Zone zone : given.zones()) {
            if (!isFlush(slab, zone)) {
                zones.add(zone);
            } else if (!system.isSolid()) {
                zones.add(new Zone(zone.figure(), thickness));
            }
        }
        if (system.ribs().size() == 2 && slab.system().ribs().size() < 2) {
            zones.addAll(heads(calculation.basis().framing()));
        }
        DesignOptions design = slab.options().design();
        return slab.withDesign(design.automatic(design.basis()))
                .builtAs(
                        system,
                        new Geometry(
                                given.outline(),
                                thickness,
                                given.openings(),
                                zones,
                                given.columns(),
                                given.supports(),
                                given.corners()));
    }

    static boolean isFlush(Slab slab, Zone zone) {
        return !slab.system().isSolid() && zone.thickness() == slab.geometry().thickness();
    }

    private List<Zone> heads(Framing framing) {
        return framing.bareColumns().stream()
                .filter(column -> framing.layout().zones().stream()
                        .noneMatch(zone -> zone.region().contains(column.at())))
                .map(column -> {
                    Box point = Box.between(column.at(), column.at());
                    Box faces = column.section().map(Figure::bounds).orElse(point);
                    return new Zone(
                            faces.grown(HEAD_DEPTHS * thickness)
                                    .around(point.grown(HEAD_SHARE * framing.spanForBars(column.at())))
                                    .rounded(),
                            thickness);
                })
                .toList();
    }
}
