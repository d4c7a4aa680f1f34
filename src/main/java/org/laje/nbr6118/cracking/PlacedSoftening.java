package org.laje.nbr6118.cracking;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.SupportLine;
import org.laje.model.system.Profile;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.section.Section;
import org.laje.plate.PlateSection;
import org.laje.plate.Softening;

/** The law of each point of a slab, from the bars that are anchored there. */
final class PlacedSoftening implements Softening {
    private static final List<BarLayer> LAYERS = List.of(BarLayer.values());

    private final Placement placement;
    private final Ground ground;
    private final double creep;
    private final List<BeamSteel> beams;
    private final Map<Profile, List<SectionLaw>> laws = new ConcurrentHashMap<>();

    /** Most points never crack, so each looks for its bars only when it does. */
    final class Local implements Softening.Law {
        private final Point point;
        private final double thickness;
        private final List<SectionLaw> own;
        /** For each layer, III / Ic and then the relief of creep, uncracked and cracked; 0 until known. */
        private final double[] known = new double[3 * LAYERS.size()];

        private Local(Point point, double thickness, List<SectionLaw> own) {
            this.thickness = thickness;
            this.point = point;
            this.own = own;
        }

        @Override
        public double share(Axis along, boolean top, double moment) {
            BarLayer layer = BarLayer.of(top, along);
            int index = LAYERS.indexOf(layer);
            SectionLaw law = own.get(index);
            if (moment <= law.crackingMoment()) {
                return 1;
            }
            if (known[index] == 0) {
                ZoneSteel steel = placement.at(layer, point);
                known[index] = law.crackedShare(steel.area(), steel.depth());
            }
            return law.share(moment, known[index]);
        }

        /**
         * Once cracked, only bars within the compressed depth count. In a rib, ρ′ is taken over the whole spacing. A joist's wires stop
         * at its supports, so they do not count.
         */
        @Override
        public double creepRelief(Axis along, boolean top, boolean cracked) {
            BarLayer layer = BarLayer.of(top, along);
            int index = (cracked ? 2 : 1) * LAYERS.size() + LAYERS.indexOf(layer);
            if (known[index] == 0) {
                ZoneSteel pressed = placement.at(BarLayer.of(!top, along), point);
                known[index] = 1;
                if (pressed.area() > 0 && !(pressed.cut().isRib() && pressed.meshShare() > 0)) {
                    ZoneSteel pulled = placement.at(layer, point);
                    if (!cracked
                            || thickness - pressed.depth()
                                    < lawOf(layer).lastingAxis(pulled.area(), pulled.depth(), creep)) {
                        known[index] = Creep.relief(creep, pressed.area() / pulled.depth());
                    }
                }
            }
            return known[index];
        }

        SectionLaw lawOf(BarLayer layer) {
            return own.get(LAYERS.indexOf(layer));
        }
    }

    PlacedSoftening(Placement placement, double creep, List<BeamSteel> beams) {
        this.placement = placement;
        this.ground = placement.ground();
        this.creep = creep;
        this.beams = beams;
    }

    @Override
    public double angle() {
        return ground.axes().angle();
    }

    @Override
    public Local at(Point point, PlateSection section) {
        return new Local(point, section.thickness(), laws.computeIfAbsent(section.profile(), profile -> {
            Section own = ground.sections().of(profile);
            return LAYERS.stream()
                    .map(layer -> new SectionLaw(own.cut(layer), ground.sections()))
                    .toList();
        }));
    }

    /** One that was given by its stiffness keeps it. */
    @Override
    public Softening.Law onBeam(SupportLine beam, Point point) {
        return beams.stream()
                .filter(steel -> steel.line().id().equals(beam.id())
                        && steel.line().curve().equals(beam.curve()))
                .findFirst()
                .map(steel -> steel.lawAt(point))
                .orElse(Softening.Law.ELASTIC);
    }
}
