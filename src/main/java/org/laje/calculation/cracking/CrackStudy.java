package org.laje.calculation.cracking;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.laje.geometry.Axis;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Envelope;
import org.laje.nbr6118.actions.InSection;
import org.laje.nbr6118.cracking.BeamSteel;
import org.laje.nbr6118.cracking.CrackedSlab;
import org.laje.nbr6118.cracking.Stretching;
import org.laje.nbr6118.section.CrossSection;
import org.laje.nbr6118.section.Sections;
import org.laje.nbr6118.spans.Framing;
import org.laje.plate.Extreme;
import org.laje.plate.Quantity;
import org.laje.plate.Sense;
import org.laje.system.Lazy;

/** The cracks of a designed slab, each part worked out on first use. */
public final class CrackStudy {
    private final SlabDesign design;
    private final Map<Boolean, Lazy<Face>> faces = new ConcurrentHashMap<>();
    private final Lazy<LoadCurve> curve;

    /** {@code peak} is the greatest M / Mr. */
    public record Face(Extreme peak, CrackedSlab.CrackedArea area) {
        public boolean cracks() {
            return peak.value() > 1 || area.whole() > 0;
        }
    }

    public CrackStudy(SlabDesign design) {
        this.design = design;
        this.curve = new Lazy<>(this::followLoading);
    }

    public Face face(boolean top) {
        CrackedSlab slab = design.cracked();
        return faces.computeIfAbsent(
                        top,
                        key -> new Lazy<>(
                                () -> new Face(peakIn(slab.immediate(slab.cracking()), top), slab.crackedArea(top))))
                .get();
    }

    /** Whether the service loads crack the slab or any of its beams. */
    public boolean cracks() {
        return face(false).cracks() || face(true).cracks() || design.cracked().solves() > 1;
    }

    /** It solves for the long-term deflection first, since ribs settle only as they are read. */
    public boolean isSettled() {
        design.deflections(DesignOptions.DeflectionMethod.NONLINEAR);
        return design.cracked().isSettled();
    }

    /** It takes an analysis for each of its points. */
    public LoadCurve curve() {
        return curve.get();
    }

    /** First cracking is where the uncracked slab, or one of its beams, reaches Mr. */
    private LoadCurve followLoading() {
        Envelope uncracked =
                design.basis().actions().unsoftenedEnvelope(design.cracked().cracking());
        double inSlab = Math.max(
                peakIn(uncracked, false).value(), peakIn(uncracked, true).value());
        double inBeams = design.cracked().beams().stream()
                .mapToDouble(beam -> ratioIn(uncracked, beam))
                .reduce(0, Math::max);
        return LoadCurve.of(design, 1 / Math.max(inSlab, inBeams), inBeams > inSlab);
    }

    private static double ratioIn(Envelope envelope, BeamSteel beam) {
        double sagging = beam.crackingMoment(false);
        double hogging = beam.crackingMoment(true);
        return envelope.solutions().stream()
                .flatMap(solution -> solution.lineForces().stream())
                .filter(forces -> forces.support().id().equals(beam.line().id())
                        && forces.support().curve().equals(beam.line().curve()))
                .flatMapToDouble(forces -> Arrays.stream(forces.stations()).map(forces::beamMoment))
                .map(moment -> moment > 0 ? moment / sagging : -moment / hogging)
                .reduce(0, Math::max);
    }

    private Extreme peakIn(Envelope envelope, boolean top) {
        Framing framing = design.basis().framing();
        Sections sections = design.basis().sections();
        Extreme peak = new Extreme(0, framing.region().deepest(), false);
        for (BarLayer layer : Stream.of(Axis.values())
                .map(axis -> BarLayer.of(top, axis))
                .filter(framing::hasLayer)
                .toList()) {
            Quantity moment = new Stretching(layer, framing.axes().angle());
            for (Sections.Part part : sections.parts()) {
                CrossSection cut = part.section().cut(layer);
                Extreme most =
                        envelope.extreme(InSection.of(moment, sections, part.section()), Sense.MAX, part.region());
                double ratio = most.value() * cut.width() / cut.crackingMoment().base();
                peak = ratio > peak.value() ? new Extreme(ratio, most.at(), most.averaged()) : peak;
            }
        }
        return peak;
    }
}
