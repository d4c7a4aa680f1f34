package org.laje.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laje.cli.CommandLineInterface;
import org.laje.document.block.Block;
import org.laje.file.SlabFile;
import org.laje.model.Logo;
import org.laje.model.limits.InvalidInput;
import org.laje.text.Language;
import org.laje.text.Text;

/** Several slabs in one PDF, and the slab that a PDF carries. */
class BoundSheetsTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

    @Test
    void theContentsGiveThePageOnWhichEachSlabStarts() throws IOException {
        List<String> names = List.of("Alfa", "Beta", "Gama");
        assertThat(report(
                        slab("Alfa", "'sections': ['summary', 'data']"),
                        slab("Beta", "'sections': ['summary']"),
                        slab("Gama", "'sections': ['data', 'loads']")))
                .isZero();
        List<String> pages = pages();
        for (String name : names) {
            String row = pages.get(0)
                    .lines()
                    .filter(line -> line.startsWith(name))
                    .findFirst()
                    .orElseThrow();
            int page = Integer.parseInt(row.substring(row.lastIndexOf(' ') + 1));
            assertThat(pages.get(page - 1)).contains("Calculation sheet", name, "page " + page + " of " + pages.size());
        }
        assertThatThrownBy(() -> SlabSource.read(pdf()))
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        fault -> assertThat(fault.reason().in(Language.EN)).contains("3 slabs"));
    }

    @Test
    void aPresetOverridesTheFileWhichTravelsUnchanged() throws IOException {
        String file = slab("=ação 楼😀\\n<b>%%\\\\", "'sections': ['data', 'loads'], 'author': '+Zé'");
        assertThat(report(file, "--preset", "summary")).isZero();
        assertThat(pages()).singleElement().asString().contains("Summary", "=ação [U+697C][U+1F600]", "<b>%%\\", "+Zé");
        assertThat(SlabSource.read(pdf())).isEqualTo(SlabFile.read(Path.of(file)));
    }

    @Test
    void aBadFileAmongSeveralWritesNothing() throws IOException {
        Files.writeString(pdf(), "the earlier sheet");
        assertThat(report(slab("Alfa", "'sections': ['summary']"), slab("Beta", "'sections': []"), "none.laje"))
                .isEqualTo(2);
        assertThat(errors.toString(StandardCharsets.UTF_8)).contains("sheet.sections", "none.laje");
        assertThat(pdf()).hasContent("the earlier sheet");
    }

    @Test
    void aPdfWithNoSlabABrokenOneAndAMissingOneAreEachRefused() throws IOException {
        assertThat(refusal()).contains("no such file");
        byte[] plain =
                Report.plain(Text.literal("Table"), List.of(new Block.Heading(1, Text.literal("Table"))), Language.EN);
        Files.write(pdf(), plain);
        assertThat(refusal()).contains("carries no slab");
        Files.write(pdf(), Arrays.copyOf(plain, 40));
        assertThat(refusal()).contains("read");
    }

    @Test
    void aLargeLogoIsShrunkWithItsFineLinesAndPrintedAtTheTopRight() throws IOException {
        BufferedImage stripes = new BufferedImage(4800, 800, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < stripes.getWidth(); x += 8) {
            for (int y = 0; y < stripes.getHeight(); y++) {
                stripes.setRGB(x, y, 0xFF0000);
            }
        }
        Path file = folder.resolve("logo.png");
        ImageIO.write(stripes, "png", file.toFile());
        Logo logo = Logos.read(file).orElseThrow();
        assertThat(report(slab("Alfa", "'sections': ['summary'], 'logo': '" + logo.base64() + "'")))
                .isZero();
        // One line in eight is red, on black.
        assertThat(new Pages(Files.readAllBytes(pdf())).render(0, 1).getRGB(500, 55) & 0xFFFFFF)
                .isBetween(0x1C0000, 0x240000);
    }

    @Test
    void aBadLogoIsRefusedByName() throws IOException {
        Path file = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(50, 50, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        byte[] cut = Arrays.copyOf(Files.readAllBytes(file), 45);
        assertThat(Logos.read(Files.write(file, cut))).isEmpty();
        assertThat(Logos.read(Files.writeString(file, "words"))).isEmpty();
        for (String logo : List.of("not Base64", "d29yZHM=", Logo.of(cut).base64())) {
            errors.reset();
            assertThat(report(slab("Alfa", "'sections': ['summary'], 'logo': '" + logo + "'")))
                    .isEqualTo(2);
            assertThat(errors.toString(StandardCharsets.UTF_8)).contains("sheet.logo", "PNG");
        }
        assertThat(pdf()).doesNotExist();
    }

    private Path pdf() {
        return folder.resolve("floor.pdf");
    }

    private String refusal() {
        return org.junit.jupiter.api.Assertions.assertThrows(InvalidInput.class, () -> SlabSource.read(pdf()))
                .reason()
                .in(Language.EN);
    }

    private String slab(String title, String sheet) throws IOException {
        String json = "{'format': 1, 'title': '" + title + "', 'sheet': {" + sheet
                + "}, 'geometry': {'lx_m': 3, 'ly_m': 4, 'h_cm': 10, 'edges': 'SSSS'}}";
        return Files.writeString(Files.createTempFile(folder, "slab", ".laje"), json.replace('\'', '"'))
                .toString();
    }

    private int report(String... arguments) {
        return CommandLineInterface.run(
                Stream.concat(Stream.of("report", "--lang", "en", "-o", pdf().toString()), Stream.of(arguments))
                        .toArray(String[]::new),
                new ByteArrayOutputStream(),
                errors,
                (file, language) -> false);
    }

    private List<String> pages() throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf().toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(document).stripTrailing().split("\f", -1));
        }
    }
}
