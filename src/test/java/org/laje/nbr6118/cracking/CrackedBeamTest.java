package org.laje.nbr6118.cracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laje.nbr6118.cracking.CrackedSlabs.NO_POISSON;
import static org.laje.nbr6118.cracking.CrackedSlabs.assertNear;
import static org.laje.nbr6118.cracking.CrackedSlabs.immediate;
import static org.laje.nbr6118.cracking.CrackedSlabs.longTerm;
import static org.laje.nbr6118.cracking.CrackedSlabs.slab;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.file.SlabFile;
import org.laje.geometry.Point;
import org.laje.model.Slab;

/** Two beams of 20 x 50 cm and 6 m between columns, with a slab too thin to help them but as their flange. */
class CrackedBeamTest {
    private static final HandSection BARE = HandSection.rectangle(0.2, 0.5);

    /** The wing is a tenth of 0.6 l. */
    private static final HandSection FLANGED = HandSection.tee(0.2 + 0.36, 0.05, 0.2, 0.5);

    /** To bars of 16 mm, inside the slab's cover and a centimetre more. */
    private static final double DEPTH = 0.5 - 0.025 - 0.01 - 0.008;

    private static String geometry(String keys) {
        String beam = "{'type': 'beam', 'width_cm': 20, 'depth_cm': 50" + keys + "}";
        return "'lx_m': 6, 'ly_m': 1.2, 'h_cm': 5, 'edges': {'left': 'free', 'right': 'free', 'bottom': " + beam
                + ", 'top': " + beam
                + "}, 'columns': [{'at_m': [0, 0]}, {'at_m': [6, 0]}, {'at_m': [0, 1.2]}, {'at_m': [6, 1.2]}]";
    }

    private static Calculation loaded(String keys, double load) {
        String lines = Stream.of(0, 1.2)
                .map(y -> "{'type': 'line', 'q_kN_m': " + load + ", 'from_m': [0, " + y + "], 'to_m': [6, " + y + "]}")
                .collect(Collectors.joining(", "));
        return new Calculation(slab(geometry(keys), NO_POISSON, lines, ""));
    }

    /** By the rectangular block of 17.2.2, which stays within the flange. */
    private static double steelFor(double designMoment, double width) {
        double force = 0.85 * 25e3 / 1.4 * width;
        return force * (DEPTH - Math.sqrt(DEPTH * DEPTH - 2 * designMoment / force)) / (500e3 / 1.15);
    }

    @ParameterizedTest
    @CsvSource({"false, 10", "false, 20", "true, 10", "true, 20"})
    void aBeamCracksWithTheSteelThatItNeeds(boolean flange, double load) {
        HandSection section = flange ? FLANGED : BARE;
        double steel = steelFor(1.4 * load * 36 / 8, section.flangeWidth());
        double hand =
                HandSpan.simple(6, load, section.curvature(steel, 0, DEPTH)).deflection(3);
        CrackedSlab slab = loaded(", 'flange': " + flange, load).design().cracked();
        assertThat(slab.beams()).hasSize(2).allSatisfy(beam -> {
            assertNear(beam.area(false), steel, 1);
            assertNear(beam.crackingMoment(false), section.saggingCrack(), 0.1);
        });
        assertNear(immediate(slab, 3, 0).w(), hand, 2);
        assertNear(longTerm(slab, 3, 0), (1 + HandSection.CREEP) * hand, 2);
    }

    @Test
    void aFlangeGivesTheInertiaOfTheT() {
        assertNear(loaded(", 'flange': true", 10).elastic().at(new Point(3, 0)).w(), elasticDeflection(FLANGED), 0.5);
    }

    /** The slab reaches the beams' axes, so the concrete that they share is counted once. */
    @Test
    void theColumnsCarryAllTheConcrete() {
        assertNear(weightOnAColumn(", 'selfWeight': true"), 25 * 6 * (2 * 0.2 * 0.5 + 1.0 * 0.05) / 4, 0.01);
    }

    @Test
    void aFileWithoutThoseKeysKeepsItsLoadsAndItsRectangle() {
        assertNear(weightOnAColumn(""), 25 * 6 * 1.2 * 0.05 / 4, 0.01);
        Slab reopened = SlabFile.parse(SlabFile.print(loaded("", 10).slab()));
        assertNear(new Calculation(reopened).elastic().at(new Point(3, 0)).w(), elasticDeflection(BARE), 0.5);
    }

    private static double elasticDeflection(HandSection section) {
        return 5 * 10 * Math.pow(6, 4) / (384 * HandSection.MODULUS * section.inertia());
    }

    private static double weightOnAColumn(String keys) {
        return new Calculation(Slabs.parse("'geometry': {" + geometry(keys) + "}"))
                .elastic()
                .reactions()
                .onColumn(new Point(0, 0));
    }
}
