package org.laje.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.laje.model.Slab;
import org.laje.text.Language;

class ExamplesTest {
    @Test
    void inEnglishEveryNameChangesAndNoFigureDoes() {
        for (String name : Examples.names()) {
            Slab original = Examples.open(name, Language.PT);
            Slab english = Examples.open(name, Language.EN);
            assertThat(english.title()).isNotEqualTo(original.title());
            assertThat(english.loads())
                    .zipSatisfy(
                            original.loads(),
                            (load, source) -> assertThat(load.name().equals(source.name()))
                                    .as(source.name())
                                    .isEqualTo(source.name().isEmpty()));
            assertThat(english)
                    .usingRecursiveComparison()
                    .ignoringFields("title", "loads.name")
                    .isEqualTo(original);
        }
    }
}
