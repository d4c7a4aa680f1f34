package org.laje.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laje.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laje.Slabs;
import org.laje.file.SlabFile;

class ColumnOutputTest {
    /** 5 and 2 kN/m² on 4 × 3 m, whose centre is 0.5 m to the right of the column and 0.3 m below it. */
    @Test
    void solveGivesThePermanentAndImposedLoadsOfAColumnWithTheirSign(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("canopy.laje");
        SlabFile.write(
                Slabs.parse(
                        "'geometry': {'lx_m': 4, 'ly_m': 3, 'h_cm': 20, 'edges': 'FFFF', 'columns': [{'at_m': [1.5, 1.8], 'size_cm': [40, 40], 'below': {'height_m': 3}}]},"
                                + " 'loads': [{'type': 'area', 'q_kN_m2': 2, 'action': 'imposed'}]"),
                file);
        String json = run("solve", "--json", file.toString()).out();

        assertThat(part(json, "permanent")).containsExactly(new double[] {60, 30, -18}, within(0.01));
        assertThat(part(json, "imposed")).containsExactly(new double[] {24, 12, -7.2}, within(0.01));
        assertThat(run("solve", file.toString(), "--lang", "en").out().replaceAll("\\s+", " "))
                .containsPattern("P1 60.0+ 24.0+ 30.0+ 12.0+ .18.0+ .7.20*")
                .contains("presses harder on its +x side");
    }

    private static double[] part(String json, String name) {
        Matcher found = Pattern.compile("\"" + name + "\":\\{\"R_kN\":(.+?),\"Mx_kNm\":(.+?),\"My_kNm\":(.+?)}")
                .matcher(json);
        assertThat(found.find()).isTrue();
        return IntStream.rangeClosed(1, 3)
                .mapToDouble(group -> Double.parseDouble(found.group(group)))
                .toArray();
    }
}
