package org.laje.nbr6118.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laje.Slabs;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.geometry.Segment;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.nbr6118.Designs;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.bars.Placement;
import org.laje.nbr6118.bars.ZoneSteel;
import org.laje.nbr6118.bending.Demands;
import org.laje.nbr6118.spans.BarAxes;

class MeshTest {
    private static final String FLOOR = Designs.permanent(1.2) + ", " + Designs.imposed(1.5);
    private static final String ROOM = "'lx_m': 4, 'ly_m': 5, 'h_cm': 12, 'edges': ";
    private static final String L_WITH_OPENING =
            "'h_cm': 16, " + Slabs.outline("simple", 0, 0, 7, 0, 7, 3.5, 4, 3.5, 4, 6.5, 0, 6.5)
                    + ", 'openings': [{'at_m': [1.5, 1.5], 'diameter_m': 0.8}]";

    private static Slab slab(String geometry, String loads, String design) {
        return Slabs.parse("'geometry': {" + geometry + "}, 'loads': [" + loads
                + "], 'design': {'reinforcement': 'mesh'" + design + "}");
    }

    private static SlabDesign design(String geometry, String loads) {
        return new Calculation(slab(geometry, loads, "")).design();
    }

    /** A designation is the main area in mm²/m, and a panel has 25 or 17 or 9 long wires, the outer ones 2.5 cm in. */
    @Test
    void theCatalogueAgreesWithItsOwnNamesAndMasses() {
        assertThat(MeshType.CATALOGUE).hasSize(24).allSatisfy(type -> {
            Bars main = type.designation().startsWith("T") ? type.across() : type.along();
            assertThat(1e6 * main.area())
                    .isCloseTo(Integer.parseInt(type.designation().substring(1)), within(1.0));
            double along = (Math.round(2.4 / type.along().spacing()) + 1)
                    * 6
                    * Bars.mass(type.along().diameter());
            double across = Math.round(6 / type.across().spacing())
                    * 2.45
                    * Bars.mass(type.across().diameter());
            assertThat(type.panelMass()).isCloseTo(along + across, withinPercentage(1.5));
        });
    }

    /** Md = 0.0627 × 7.98 × 4² = 8.0 kN·m/m by the tables takes 1.71 cm²/m, which rules out Q159. Two strips of 245 and 195 cm lap by 30 over 410 cm. */
    @Test
    void aBedroomTakesTwoPanelsOfQ196AtTheStrengthOfCa60() {
        SlabDesign design = design(ROOM + "'SSSS'", FLOOR);
        MeshSchedule.Order bottom = design.schedule().meshes().orders().get(0);
        assertThat(bottom.type().designation()).isEqualTo("Q196");
        assertThat(bottom.panels()).hasSize(2);
        assertThat(bottom.mass()).isCloseTo(3.11 * (2.45 + 1.95) * 5.10, withinPercentage(1));
        assertThat(bottom.waste()).isCloseTo(3.11 * (2 * 14.7 - 4.4 * 5.1), withinPercentage(3));
        // 1.963 cm² × 52.17 kN/cm² = 102.4 kN, on d = 12 − 2.5 − 0.25 cm less half a block of 102.4 / (0.85 fcd).
        ZoneSteel steel = design.steel().placement().at(BarLayer.BOTTOM_X, new Point(2, 2.5));
        double block = 102.44 / (850 * design.basis().strengths().fcd().value());
        assertThat(steel.capacity()).isCloseTo(102.44 * (0.0925 - block / 2), withinPercentage(0.1));
        assertThat(design.verdict()).isEqualTo(Check.Status.PASS);
    }

    @Test
    void extrasLieOnTheMeshAndKeepTheirOwnStrength() {
        Demands demands = design(ROOM + "'SSSS'", FLOOR).steel().demands();
        Box all = new Box(0, 0, 4, 5);
        ZoneSteel steel = new Placement(
                        demands.ground(),
                        List.of(
                                new BarGroup("x", BarLayer.BOTTOM_X, BarGroup.Role.MAT, 0.005, 0.1, all, 0.005),
                                new BarGroup("y", BarLayer.BOTTOM_Y, BarGroup.Role.MAT, 0.005, 0.1, all, 0.005),
                                new BarGroup("extra", BarLayer.BOTTOM_X, BarGroup.Role.EXTRA, 0.008, 0.2, all)))
                .at(BarLayer.BOTTOM_X, all.centre());
        // Q196 at d = 9.25 cm and CA-50 ∅8 c/20 on both its wires, at 8.1 cm.
        double mesh = 1.9635 * 60 / 1.15;
        double bars = 2.5133 * 50 / 1.15;
        double block = (mesh + bars) / (850 * steel.strengths().fcd().value());
        double byHand = mesh * 0.0925 + bars * 0.081 - (mesh + bars) * block / 2;
        assertThat(steel.capacity()).isBetween(0.985 * byHand, byHand);
        assertThat(steel.strengths().bond().value()).isEqualTo(1);
    }

    @Test
    void aHeavyLoadThatNoMeshCarriesAloneGetsExtraBars() {
        SlabDesign design =
                design("'lx_m': 6, 'ly_m': 6, 'h_cm': 20, 'edges': 'SSSS'", FLOOR + ", " + Designs.imposed(14));
        ZoneSteel middle = design.steel().placement().at(BarLayer.BOTTOM_X, new Point(3, 3));
        assertThat(middle.bars()).extracting(Bars::isWelded).containsExactly(true, false);
        assertThat(Designs.check(design, "bending.bottom_x").status()).isEqualTo(Check.Status.PASS);
        assertThat(design.schedule().mass())
                .isGreaterThan(design.schedule().meshes().mass());
    }

    @Test
    void clampedSidesGetStripsOfMesh() {
        SlabDesign design = design(ROOM + "'CCCC'", FLOOR);
        assertThat(design.steel()
                        .placement()
                        .at(BarLayer.TOP_X, new Point(0, 2.5))
                        .meshShare())
                .isEqualTo(1);
        assertThat(design.steel()
                        .placement()
                        .at(BarLayer.TOP_Y, new Point(2, 0))
                        .meshShare())
                .isEqualTo(1);
        assertThat(design.verdict()).isEqualTo(Check.Status.PASS);
    }

    static Stream<String> shapes() {
        return Stream.of(
                L_WITH_OPENING,
                "'h_cm': 12, " + Slabs.circle("simple", 2.5),
                "'lx_m': 3, 'ly_m': 13, 'h_cm': 10, 'edges': 'SSSS'",
                "'h_cm': 12, " + Slabs.outline("simple", 0, 0, 4, 3, 1.6, 6.2, -2.4, 3.2));
    }

    /** Every short line along the wires lies whole in some piece: so the pieces cover the slab, and lap by that much. */
    @ParameterizedTest
    @MethodSource("shapes")
    void piecesCoverTheSlabWithTheirLapsAndComeOutOfTheirPanels(String geometry) {
        SlabDesign design = design(geometry, FLOOR);
        Region slab = design.basis().framing().region();
        BarAxes axes = design.schedule().axes();
        List<Piece> pieces = design.schedule().meshes().pieces(false);
        Axis along = pieces.get(0).fabric().axis();
        slab.bounds()
                .lattice(40)
                .forEach(at -> Stream.of(Axis.values()).forEach(axis -> {
                    Point to = at.plus(axes.way(axis).times(0.29));
                    if (slab.covers(new Segment(at, to))) {
                        assertThat(pieces)
                                .as("at %s", at)
                                .anyMatch(piece -> piece.places().contains(axes.place(along, at))
                                        && piece.places().contains(axes.place(along, to)));
                    }
                }));
        assertThat(pieces).allMatch(piece -> piece.length() <= 600 && piece.width() <= 245);
        assertThat(design.schedule().meshes().orders().stream().flatMap(order -> order.panels().stream()))
                .allMatch(panel -> panel.stream()
                                .mapToInt(piece -> piece.length() * piece.width())
                                .sum()
                        <= 600 * 245);
        assertThat(design.verdict()).isEqualTo(Check.Status.PASS);
    }

    @Test
    void barsThatTheUserGaveStayBars() {
        SlabDesign design = new Calculation(
                        slab(ROOM + "'SSSS'", FLOOR, ", 'layers': {'bottom_x': {'diameter_mm': 8, 'spacing_cm': 15}}"))
                .design();
        assertThat(design.schedule().meshes().pieces(false)).isEmpty();
        assertThat(design.steel()
                        .placement()
                        .at(BarLayer.BOTTOM_X, new Point(2, 2.5))
                        .bars())
                .containsExactly(new Bars(0.008, 0.15));
    }

    @Test
    void anUnknownKindOfReinforcementIsRefusedByName() {
        assertThatThrownBy(() -> Slabs.parse("'geometry': {" + ROOM + "'SSSS'}, 'design': {'reinforcement': 'fibres'}"))
                .isInstanceOfSatisfying(
                        InvalidInput.class, fault -> assertThat(fault.field()).isEqualTo("design.reinforcement"));
    }
}
