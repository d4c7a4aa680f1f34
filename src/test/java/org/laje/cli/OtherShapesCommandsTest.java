package org.laje.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherShapesCommandsTest {
    private static final String LID = "assets/examples/tank-lid.laje";

    @Test
    void solveGivesTheAreaAndTheBulgeOfEachArc() {
        assertThat(CommandLineTest.run("solve", "--json", LID).out())
                .containsPattern("\"geometry\":\\{\"area_m2\":19\\.2501")
                .contains("\"from_m\":[0.0,2.5],\"to_m\":[5.0,2.5],\"bulge\":1.0");
        assertThat(CommandLineTest.run("solve", "--json", "assets/examples/trapezoid.laje")
                        .out())
                .contains("\"area_m2\":19.5")
                .doesNotContain("bulge");
    }

    @Test
    void withoutTheAreaMethodTheTerminalGivesTheElasticLoadsOnTheSupports() {
        CommandLineTest.Outcome outcome = CommandLineTest.run("design", "--steps", "--lang", "en", LID);

        // 4.5 and 1 kN/m² on 19.25 m², over a rim of 15.71 m.
        assertThat(outcome.out().replaceAll("\\s+", " "))
                .contains("the area method does not apply", "Side 1 7.85 5.51 1.23 6.74");
    }

    @ParameterizedTest
    @CsvSource({"bedroom, rectangular grid", "thinner-zone, triangular finite elements"})
    void theSheetNamesTheSolverThatWasUsed(String example, String solver) {
        assertThat(CommandLineTest.run("solve", "--lang", "en", "assets/examples/" + example + ".laje")
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(solver);
    }
}
