package org.laje.hand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.laje.document.TableSection;
import org.laje.geometry.Axis;
import org.laje.model.structure.Outline;
import org.laje.report.Spreadsheet;
import org.laje.text.Language;

class CoefficientTableTest {
    /** To 0.1 %, or to the last digit of the reference. */
    @Test
    void everyConvergedCoefficientOfTheSourcesTables() throws IOException {
        Map<TableRequest, CoefficientTable> tables = new HashMap<>();
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/org/laje/hand/converged.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            double ratio = Double.parseDouble(cells[4]);
            CoefficientTable table = tables.computeIfAbsent(
                    new TableRequest(
                            TableRequest.Style.valueOf(cells[0]),
                            Outline.edgesOf(cells[1]),
                            TableRequest.Shape.valueOf(cells[2]),
                            Axis.X,
                            1.7,
                            Double.parseDouble(cells[3]),
                            ratio,
                            ratio,
                            1),
                    CoefficientTable::of);
            double expected = Double.parseDouble(cells[6]);
            double found = table.rows()
                    .get(0)
                    .get(table.headings().stream()
                            .map(CoefficientTable.Heading::key)
                            .toList()
                            .indexOf(cells[5]));
            assertThat(found).as(line).isCloseTo(expected, within(Math.max(1e-4, 1e-3 * Math.abs(expected))));
        }
        assertThat(lines).hasSizeGreaterThan(3000);
    }

    @Test
    void aPortugueseSpreadsheetGetsSemicolonsAndCommas() {
        CoefficientTable table = CoefficientTable.of(new TableRequest(
                TableRequest.Style.BARES,
                Outline.edgesOf("SSSS"),
                TableRequest.Shape.UNIFORM,
                Axis.X,
                1.7,
                0.2,
                1,
                2,
                0.05));
        assertThat(table.rows()).hasSize(21);
        assertThat(Spreadsheet.csv(TableSection.data(table), Language.PT))
                .startsWith("lambda;mu_x;mu_y;")
                .contains("\r\n1,00;4,420");
    }
}
