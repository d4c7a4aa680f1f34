package org.laje.nbr6118.cracking;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.Support;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.bars.Ground;
import org.laje.nbr6118.section.BeamFlange;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Section;
import org.laje.nbr6118.section.Sections;
import org.laje.plate.LineForces;
import org.laje.plate.Softening;
import org.laje.text.Unit;

/**
 * A beam that was given by its section, as it cracks. Laje does not design beams, so it is taken to have the steel that its design
 * moments need: over each stretch that sags or hogs, that of the stretch's peak, and at least the minimum.
 */
public final class BeamSteel {
    /** Of the bars that are assumed, for their depth. */
    private static final double DIAMETER = 0.016;

    private final SupportLine line;
    private final LineForces forces;
    private final double[] stations;
    private final Face bottom;
    private final Face top;

    private static final class Face {
        final CrossSection cut;
        final SectionLaw law;
        final double depth;
        /** At each station, for each metre of the cut's width. */
        final double[] areas;

        Face(CrossSection cut, Sections sections, double[] moments) {
            this.cut = cut;
            this.law = new SectionLaw(cut, sections);
            this.depth = cut.depth(DIAMETER, 0).base();
            double least = cut.leastMoment().base();
            double floor = Unit.CM2.toBase(cut.percentOfArea(0.15).value()) / cut.width();
            this.areas = new double[moments.length];
            for (int start = 0, end = 1; start < moments.length; start = end++) {
                while (end < moments.length && (moments[end] > 0) == (moments[start] > 0)) {
                    end++;
                }
                double peak = Arrays.stream(moments, start, end).reduce(least, Math::max);
                Arrays.fill(
                        areas, start, end, Math.max(floor, cut.flexure(depth).area(peak / cut.width())));
            }
        }
    }

    BeamSteel(SupportLine line, Support.BeamSection beam, Ground ground, Envelope ultimate) {
        this.line = line;
        List<LineForces> all = ultimate.solutions().stream()
                .flatMap(solution -> solution.lineForces().stream())
                .filter(some -> some.support().id().equals(line.id())
                        && some.support().curve().equals(line.curve()))
                .toList();
        this.forces = all.get(0);
        this.stations = forces.stations();
        Section section =
                ground.sections().of(BeamFlange.profileOf(ground.framing().layout(), line, beam));
        DoubleFunction<double[]> moments = sign -> Arrays.stream(stations)
                .map(at -> all.stream()
                        .mapToDouble(some -> sign * some.beamMoment(at))
                        .max()
                        .orElseThrow())
                .toArray();
        this.bottom = new Face(section.cut(BarLayer.BOTTOM_X), ground.sections(), moments.apply(1));
        this.top = new Face(section.cut(BarLayer.TOP_X), ground.sections(), moments.apply(-1));
    }

    public SupportLine line() {
        return line;
    }

    /** The most that it is taken to have at one face. */
    public double area(boolean atTop) {
        Face face = atTop ? top : bottom;
        return Arrays.stream(face.areas).max().orElseThrow() * face.cut.width();
    }

    public double crackingMoment(boolean atTop) {
        return (atTop ? top : bottom).cut.crackingMoment().base();
    }

    /** Its compression steel is not known, so it creeps freely. */
    Softening.Law lawAt(Point point) {
        int found = Arrays.binarySearch(stations, forces.coordinateOf(point));
        int station = Math.min(stations.length - 1, found >= 0 ? found : -found - 1);
        return new Softening.Law() {
            @Override
            public double share(Axis along, boolean atTop, double moment) {
                Face face = atTop ? top : bottom;
                double perMetre = moment / face.cut.width();
                return perMetre <= face.law.crackingMoment()
                        ? 1
                        : face.law.share(perMetre, face.law.crackedShare(face.areas[station], face.depth));
            }

            @Override
            public double creepRelief(Axis along, boolean atTop, boolean cracked) {
                return 1;
            }
        };
    }
}
