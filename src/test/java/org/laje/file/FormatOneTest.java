package org.laje.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.Slabs;
import org.laje.geometry.Point;
import org.laje.model.Aggregate;
import org.laje.model.Logo;
import org.laje.model.Material;
import org.laje.model.SheetSection;
import org.laje.model.Slab;
import org.laje.model.TitleBlock;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Size;
import org.laje.model.load.Factors;
import org.laje.model.load.Load;
import org.laje.model.load.Occupancy;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.FireOptions;
import org.laje.model.options.HandOptions;
import org.laje.model.options.LayerChoice;
import org.laje.model.options.Steel;
import org.laje.model.options.StudLimits;
import org.laje.model.options.YieldOptions;
import org.laje.model.structure.Column;
import org.laje.model.structure.Side;
import org.laje.model.structure.Support;
import org.laje.text.Language;
import org.laje.text.Unit;

/** The samples are frozen: they must open as they stand in every later release. New keys go in a new sample. */
class FormatOneTest {
    @Test
    void theOutlineSampleOpensWhole() {
        Slab slab = SlabFile.parse(Samples.text(Samples.OUTLINE));
        assertThat(slab.title()).isEqualTo("Laje do salão – área comum");
        Logo logo = slab.titleBlock().logo();
        assertThat(logo.png()).startsWith(0x89, 'P', 'N', 'G');
        assertThat(slab.titleBlock())
                .isEqualTo(new TitleBlock(
                        "Obra",
                        "Autor",
                        "CREA 0",
                        "01/02/2026",
                        "B",
                        logo,
                        Set.of(SheetSection.SUMMARY, SheetSection.DESIGN, SheetSection.BARS)));
        assertThat(slab.loads()).extracting(load -> load.kind().type()).contains(Load.Type.values());
        assertThat(slab.geometry().outline().sides())
                .extracting(Side::support)
                .contains(
                        new Support.Spring(8000),
                        new Support.Beam(40_000, 2000),
                        new Support.BeamSection(0.2, 0.5, 0.1));
        assertThat(slab.material()).isEqualTo(new Material(30_000, Aggregate.BASALT, 0.15, 24, 29.5e6, null));
        assertThat(slab.factors().psi(Occupancy.STORAGE)).isEqualTo(new Factors.Psi(0.8, 0.7));
        assertThat(slab.options().design())
                .isEqualTo(new DesignOptions(
                        DesignOptions.Edition.NBR_2023,
                        DesignOptions.Use.HEAVY_VEHICLES,
                        DesignOptions.Exposure.III,
                        0.035,
                        Steel.CA_60,
                        2,
                        DesignOptions.Cracking.QUASI_PERMANENT,
                        null,
                        0.005,
                        3.5,
                        DesignOptions.Basis.PLASTIC,
                        DesignOptions.Walls.CONCRETE,
                        Map.of(
                                BarLayer.BOTTOM_X,
                                new LayerChoice(0.12, 5.5e-4, null, null),
                                BarLayer.BOTTOM_Y,
                                new LayerChoice(null, null, 0.008, 0.125),
                                BarLayer.TOP_X,
                                new LayerChoice(null, null, 0.0095, null),
                                BarLayer.TOP_Y,
                                new LayerChoice(0.115, null, null, null)),
                        List.of(),
                        DesignOptions.Supply.BARS,
                        DesignOptions.PunchingSteel.NONE,
                        StudLimits.NONE,
                        FireOptions.NONE));
        assertThat(slab.options().hand()).isEqualTo(new HandOptions(3, 2, 7.5, 4.1, 0.0028));
        assertThat(slab.options().yieldLine())
                .isEqualTo(new YieldOptions(
                        Map.of(
                                BarLayer.BOTTOM_X,
                                20.0,
                                BarLayer.BOTTOM_Y,
                                15.0,
                                BarLayer.TOP_X,
                                25.0,
                                BarLayer.TOP_Y,
                                18.0),
                        YieldOptions.Variant.FIXED_STRIPS,
                        0.8,
                        0.25,
                        true));
    }

    @Test
    void theRectangleSampleOpensWhole() {
        assertThat(SlabFile.parse(Samples.text(Samples.RECTANGLE))
                        .geometry()
                        .outline()
                        .sides())
                .containsExactly(
                        new Side(new Point(0, 0), new Support.Spring(500), 0.12),
                                new Side(new Point(4, 0), Support.Plain.SIMPLE, 0.14),
                        new Side(new Point(4, 6), Support.Plain.FREE, 0),
                                new Side(new Point(0, 6), Support.Plain.CLAMPED, 0.2));
    }

    @Test
    void theShapesSampleHasEachKindOfColumn() {
        Slab slab = SlabFile.parse(Samples.text(Samples.SHAPES));

        assertThat(slab.geometry().columns())
                .containsExactly(
                        new Column(
                                new Point(7, 1),
                                new Size(0.2, 0.4),
                                false,
                                new Column.Storey(3.2, Column.FarEnd.PINNED),
                                new Column.Storey(2.8, Column.FarEnd.FIXED),
                                null),
                        new Column(
                                new Point(6, 3),
                                new Size(Unit.CM.toBase(35), Unit.CM.toBase(35)),
                                true,
                                new Column.Storey(3, Column.FarEnd.FIXED),
                                null,
                                null),
                        new Column(
                                new Point(5, 4.5), new Size(0.3, 0.3), false, null, null, new Point(40_000, 25_000)));
        assertThat(slab.options().design().punchingSteel()).isEqualTo(DesignOptions.PunchingSteel.STUDS);
        assertThat(slab.options().design().studLimits())
                .isEqualTo(new StudLimits(4, 0.05, 0.1, 0.01, Unit.MPA.toBase(250)));
    }

    @Test
    void theCrackingSampleHasItsMethodItsStrengthAndEachOptionOfABeam() {
        Slab slab = SlabFile.parse(Samples.text(Samples.CRACKING));
        assertThat(slab.options().design().deflectionMethod()).isEqualTo(DesignOptions.DeflectionMethod.NONLINEAR);
        assertThat(slab.material().tensileStrength()).isEqualTo(2200);
        assertThat(slab.geometry().outline().sides())
                .extracting(Side::support)
                .contains(
                        new Support.BeamSection(0.15, 0.4, 0.15, true, false),
                        new Support.BeamSection(0.15, 0.4, 0.15, false, true));
    }

    @Test
    void theColumnsOfAReleasedFileStayPinned() {
        assertThat(SlabFile.parse(Samples.text(Samples.OUTLINE)).geometry().columns())
                .isNotEmpty()
                .noneMatch(Column::isMonolithic);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'at_m': [5, 1], 'diameter_cm': 30}                                                      | [0].at_m           | off the slab
            {'at_m': [1, 1], 'diameter_cm': 40}, {'at_m': [1.3, 1], 'size_cm': [30, 30]}             | [1].at_m           | overlaps column 1
            {'at_m': [1, 1], 'k_kNm_rad': [1000, 1000]}                                              | [0].size_cm        | needs its size
            {'at_m': [1, 1], 'size_cm': [30, 30], 'diameter_cm': 30}                                 | [0].diameter_cm    | not both
            {'at_m': [1, 1], 'diameter_cm': 30, 'below': {'height_m': 3}, 'k_kNm_rad': [1000, 1000]} | [0].k_kNm_rad      | not both
            {'at_m': [1, 1], 'diameter_cm': 30, 'above': {'height_m': 300}}                          | [0].above.height_m | 3 m
            """)
    void aBadColumnIsRefusedAtItsField(String columns, String field, String words) {
        InvalidInput fault = org.junit.jupiter.api.Assertions.assertThrows(
                InvalidInput.class,
                () -> Slabs.geometry("'lx_m': 4, 'ly_m': 4, 'edges': 'SSSS', 'columns': [" + columns + "]"));

        assertThat(fault.field()).isEqualTo("geometry.columns" + field);
        assertThat(fault.reason().in(Language.EN)).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Samples.OUTLINE,
                Samples.RECTANGLE,
                Samples.SHAPES,
                Samples.LATTICE,
                Samples.RIBBED,
                Samples.CRACKING
            })
    void aSaveKeepsEveryValue(String sample) {
        Slab slab = SlabFile.parse(Samples.text(sample));
        Map<String, Node> saved = Samples.values(JsonParsing.parse(SlabFile.print(slab)));
        Samples.values(JsonParsing.parse(Samples.text(sample))).forEach((path, given) -> {
            assertThat(saved).containsKey(path);
            assertThat(Objects.requireNonNull(saved.get(path)).scalar).as(path).isEqualTo(given.scalar);
        });
        assertThat(SlabFile.parse(SlabFile.print(slab))).isEqualTo(slab);
    }

    @Test
    void theSamplesAndTheManualHaveEveryKeyThatTheReaderKnows() throws IOException {
        Set<String> used = new TreeSet<>();
        Set<String> known = new TreeSet<>();
        for (String sample : Samples.ALL) {
            Node root = JsonParsing.parse(Samples.text(sample));
            for (Node value : Samples.values(root).values()) {
                if (value.members != null) {
                    used.addAll(value.members.keySet());
                    known.addAll(keysOffered(root, value.members));
                }
            }
        }
        assertThat(used).isEqualTo(known);
        assertThat(Files.readString(Path.of("docs/file-format.md")))
                .contains(known.stream().map(key -> "`" + key + "`").toList());
    }

    /** The reader lists an object's keys when it refuses a strange one. */
    private static List<String> keysOffered(Node root, Map<String, Node> members) {
        members.put("strange-key", Node.of(1.0));
        String message = org.junit.jupiter.api.Assertions.assertThrows(InvalidInput.class, () -> SlabFormat.read(root))
                .reason()
                .in(Language.EN);
        members.remove("strange-key");
        return List.of(message.replaceAll(".*are: |\\.$", "").split(", ", -1));
    }
}
