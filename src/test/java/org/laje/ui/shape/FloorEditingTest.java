package org.laje.ui.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.file.DraftPaths;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.model.Slab;
import org.laje.model.structure.Zone;
import org.laje.model.system.FloorSystem;
import org.laje.model.system.Rib;
import org.laje.text.Language;
import org.laje.ui.session.Session;

class FloorEditingTest {
    private static final String WAFFLE = """
            'system': {'type': 'ribbed', 'flange_cm': 5, 'ribs': {
                'x': {'spacing_cm': 80, 'width_cm': 12}, 'y': {'spacing_cm': 60, 'width_cm': 10}}}""";

    private static Session session(String geometry, String rest) {
        return new Session(Slabs.parse("'geometry': {" + geometry + "}, " + rest), Language.EN);
    }

    private static Slab slab(Session session) {
        assertThat(session.fault()).isEmpty();
        return session.calculation().slab();
    }

    @ParameterizedTest
    @CsvSource({"4, 5, SSSS, X, 16", "5, 3, SSSS, Y, 12", "3, 5, FSSS, Y, 20", "1.5, 4, CFFF, X, 15"})
    void joistsTakeTheShortestWayInWhichTheyStand(double lx, double ly, String edges, Axis way, String depth) {
        Session session =
                session("'lx_m': " + lx + ", 'ly_m': " + ly + ", 'h_cm': 10, 'edges': '" + edges + "'", "'loads': []");

        session.buildAs(FloorSystem.Type.LATTICE);

        assertThat(slab(session).system().onlyWay()).contains(way);
        assertThat(slab(session).system().oneWay().continuous()).isFalse();
        assertThat(session.draft().word(DraftPaths.THICKNESS)).isEqualTo(depth);
    }

    @Test
    void whatOneKindCannotHoldComesBackWithTheOther() {
        Session session = session(
                "'lx_m': 4, 'ly_m': 5, 'h_cm': 11, 'edges': 'SSSS', 'corners': 'lifting',"
                        + " 'zones': [{'from_m': [0, 0], 'to_m': [1, 1], 'h_cm': 14}]",
                "'design': {'layers': {'bottom_x': {'groups': []}}}");
        Slab solid = slab(session);

        session.buildAs(FloorSystem.Type.LATTICE);
        assertThat(slab(session).geometry().zones().get(0).thickness()).isCloseTo(0.16, within(1e-9));
        session.edit("", draft -> draft.set(DraftPaths.JOIST_SPACING, 50.0));
        Slab lattice = slab(session);
        session.buildAs(FloorSystem.Type.RIBBED);
        session.buildAs(FloorSystem.Type.SOLID);
        assertThat(slab(session)).isEqualTo(solid);

        session.buildAs(FloorSystem.Type.LATTICE);
        assertThat(slab(session)).isEqualTo(lattice);
    }

    @Test
    void usualSizesFollowNewSpansAndAnotherSlabStartsAfresh() {
        Session session = session("'lx_m': 4, 'ly_m': 9, 'h_cm': 33, 'edges': 'SSSS'", "'loads': []");
        session.buildAs(FloorSystem.Type.RIBBED);
        session.buildAs(FloorSystem.Type.SOLID);
        session.edit("", draft -> draft.set(DraftPaths.SPAN_X, 8.0));
        session.buildAs(FloorSystem.Type.RIBBED);
        assertThat(session.draft().word(DraftPaths.THICKNESS)).isEqualTo("35");

        session.open(slab(session), null);
        session.buildAs(FloorSystem.Type.SOLID);
        assertThat(session.draft().word(DraftPaths.THICKNESS)).isEqualTo("20");
    }

    @Test
    void turningSwapsTheRibs() {
        Session session = session("'lx_m': 4, 'ly_m': 5, 'h_cm': 25, 'edges': 'SSSS'", WAFFLE);
        Map<Axis, Rib> before = slab(session).system().ribs();

        session.restructure(draft -> new DraftFloor(draft).turn());

        assertThat(slab(session).system().ribs())
                .isEqualTo(Map.of(Axis.X, before.get(Axis.Y), Axis.Y, before.get(Axis.X)));
    }

    @Test
    void aHeadReachesItsShareOfTheSpanOrClearOfTheFaces() {
        Session session = session(
                "'lx_m': 16, 'ly_m': 8, 'h_cm': 30, 'edges': 'SSSS', 'columns': [{'at_m': [8, 4], 'size_cm': [40, 40]}]",
                WAFFLE);

        // 0.15 × 8 m along x, and 0.2 + 2.5 × 0.3 m along y.
        assertThat(SolidHeads.of(session.calculation()))
                .containsExactly(new Zone(
                        new Box(6.8, 3.05, 9.2, 4.95), slab(session).geometry().thickness()));
    }

    @Test
    void headsJoinStopAtTheEdgeAndGiveWayToZones() {
        Session session = session(
                "'lx_m': 12, 'ly_m': 8, 'h_cm': 30, 'edges': 'SFSS', 'columns': [{'at_m': [5, 4]}, {'at_m': [6, 4]},"
                        + " {'at_m': [12, 4]}], 'zones': [{'from_m': [3, 4.5], 'to_m': [5, 6], 'h_cm': 20}]",
                WAFFLE);
        List<Zone> heads = SolidHeads.of(session.calculation());

        session.restructure(draft -> heads.forEach(head -> draft.insert(DraftPaths.ZONES, 1, head)));

        assertThat(slab(session).geometry().zones()).hasSize(3);
        assertThat(heads).allMatch(head -> head.figure().bounds().x1() <= 12);
        assertThat(SolidHeads.lacking(session.calculation())).isEmpty();
    }

    @Test
    void looseRibsLeaveThePlanToBeEdited() {
        Session session = session("'lx_m': 4, 'ly_m': 5, 'h_cm': 12, 'edges': 'SSSS'", "'loads': []");
        session.buildAs(FloorSystem.Type.LATTICE);

        session.restructure(draft -> draft.insert(DraftPaths.OPENINGS, 0, new Box(1, 1, 2, 3)));

        assertThat(session.survey().hasLooseRibs()).isTrue();
        assertThat(session.survey().blocking()).isEmpty();
        assertThat(session.layout().openings()).hasSize(1);
    }
}
