package org.laje.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laje.Slabs;
import org.laje.geometry.Box;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;

class GroupsInTheFileTest {
    private static Slab slab(String layers) {
        return Slabs.parse("'geometry': {'lx_m': 4, 'ly_m': 5, 'h_cm': 12, 'edges': 'SSSS'}, 'design': {'layers': {"
                + layers + "}}");
    }

    @Test
    void groupsAreReadAndSavedWhole() {
        Slab slab = slab(
                "'top_y': {'groups': []}, 'top_x': {'d_cm': 9, 'groups': [{'role': 'support', 'diameter_mm': 6.3, 'spacing_cm': 12.5, 'from_m': [0, 0], 'to_m': [1.15, 5]},"
                        + " {'diameter_mm': 10, 'spacing_cm': 20, 'outline': [{'at_m': [2, 0]}, {'at_m': [4, 0]}, {'at_m': [4, 3]}]}]}");
        DesignOptions design = slab.options().design();
        BarGroup first = design.layer(BarLayer.TOP_X).ownGroups().get(0);
        assertThat(first.role()).isEqualTo(BarGroup.Role.SUPPORT);
        assertThat(first.diameter()).isCloseTo(0.0063, within(1e-12));
        assertThat(first.spacing()).isCloseTo(0.125, within(1e-12));
        assertThat(first.extent()).isEqualTo(new Box(0, 0, 1.15, 5));
        assertThat(design.layer(BarLayer.TOP_Y).groups()).isEmpty();
        assertThat(design.layer(BarLayer.BOTTOM_X).groups()).isNull();
        assertThat(SlabFile.parse(new Draft(slab).print())).isEqualTo(slab);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'diameter_mm': 9, 'spacing_cm': 10, 'from_m': [0, 0], 'to_m': [1, 1] | diameter_mm",
                "'diameter_mm': 8, 'spacing_cm': 0, 'from_m': [0, 0], 'to_m': [1, 1] | spacing_cm",
                "'diameter_mm': 8, 'from_m': [0, 0], 'to_m': [1, 1] | spacing_cm",
                "'diameter_mm': 8, 'spacing_cm': 10 | from_m",
                "'diameter_mm': 8, 'spacing_cm': 10, 'from_m': [0, 0], 'to_m': [0, 1] | to_m",
                "'diameter_mm': 8, 'spacing': 10 | spacing",
                "'role': 'distribution' | role",
                "'diameter_mm': 8, 'spacing_cm': 10, 'outline': [] | outline",
                "'diameter_mm': 8, 'spacing_cm': 10, 'outline': [{'at_m': [0, 0]}, {'at_m': [3, 2]}, {'at_m': [3, 0]}, {'at_m': [0, 1]}] | outline"
            })
    void aFaultNamesItsField(String group, String field) {
        assertThatThrownBy(() -> slab("'bottom_x': {'groups': [{" + group + "}]}"))
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        fault -> assertThat(fault.field()).isEqualTo("design.layers.bottom_x.groups[0]." + field));
    }

    @Test
    void groupsReplaceWhatWasFixedForTheLayerButItsDepth() {
        assertThatThrownBy(() -> slab("'top_x': {'spacing_cm': 10, 'groups': []}"))
                .hasMessageContaining("design.layers.top_x.spacing_cm");
        Draft draft = new Draft(slab("'top_x': {'spacing_cm': 10, 'diameter_mm': 8, 'd_cm': 9}"));
        draft.setGroups(BarLayer.TOP_X, List.of());
        assertThat(draft.slab()).isEqualTo(slab("'top_x': {'d_cm': 9, 'groups': []}"));
    }
}
