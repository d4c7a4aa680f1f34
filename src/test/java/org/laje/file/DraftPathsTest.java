package org.laje.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laje.geometry.Axis;
import org.laje.model.load.Occupancy;
import org.laje.model.options.BarLayer;

/** The frozen files use every key of the format, so a path that none has is misspelt. */
class DraftPathsTest {
    private final List<String> inFiles = Samples.ALL.stream()
            .flatMap(name -> Samples.values(JsonParsing.parse(Samples.text(name))).keySet().stream())
            .toList();

    @Test
    void everyNamedPathIsOneOfTheFile() throws IllegalAccessException {
        List<String> named = new ArrayList<>();
        for (Field constant : DraftPaths.class.getFields()) {
            named.add((String) constant.get(null));
        }
        assertThat(named).isNotEmpty().doesNotHaveDuplicates().isSubsetOf(inFiles);
    }

    @Test
    void everyBuiltPathIsOneOfTheFile() {
        assertThat(inFiles)
                .contains(
                        DraftPaths.coordinate(DraftPaths.vertex(2), Axis.Y),
                        DraftPaths.edge("left"),
                        DraftPaths.ribs(Axis.Y),
                        DraftPaths.supportWidth("left"))
                .containsAnyElementsOf(
                        Stream.of(BarLayer.values()).map(DraftPaths::barLayer).toList())
                .containsAnyElementsOf(Stream.of(BarLayer.values())
                        .map(DraftPaths::plasticMoment)
                        .toList())
                .containsAnyElementsOf(Stream.of(Occupancy.values())
                        .map(DraftPaths::psiFactors)
                        .toList());
    }

    @Test
    void everyMemberIsAKeyOfTheFile() {
        assertThat(DraftMember.values())
                .allMatch(member -> inFiles.stream().anyMatch(path -> path.endsWith(member.of(""))));
    }

    @Test
    void aPathIsWithinItsHoldersButNotWithinALongerName() {
        assertThat(DraftPaths.isWithin("loads[1].at_m", "loads")).isTrue();
        assertThat(DraftPaths.isWithin("loads[1].at_m", "loads[1]")).isTrue();
        assertThat(DraftPaths.isWithin("geometry.supportWidths_cm", "geometry.support"))
                .isFalse();
    }
}
