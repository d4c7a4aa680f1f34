package org.laje;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    /** A package uses only those before it. */
    private static final List<String> ORDER = List.of(
            "text",
            "system",
            "geometry",
            "model",
            "file",
            "formula",
            "plate",
            "nbr6120",
            "nbr6118",
            "hand",
            "yieldline",
            "calculation",
            "drawing",
            "document",
            "exchange",
            "report",
            "cli",
            "ui");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.laje");

    @Test
    void everyPackageHasItsPlace() {
        assertThat(SOURCE.getPackage("org.laje").getSubpackages().stream().map(each -> each.getRelativeName()))
                .containsExactlyInAnyOrderElementsOf(ORDER);
    }

    @Test
    void dependenciesRunOneWay() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            String[] later = ORDER.subList(i + 1, ORDER.size()).stream()
                    .map(name -> "org.laje." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.laje." + ORDER.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ui, org.laje.cli..",
        "formula, org.laje.model..",
        "plate.grid, org.laje.plate.solving",
        "nbr6118, org.laje.plate.*"
    })
    void staysIgnorant(String own, String other) {
        noClasses()
                .that()
                .resideInAPackage("org.laje." + own + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(other)
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({
        "ui, javafx..",
        "report, org.apache.pdfbox..",
        "cli, picocli..",
        "yieldline, com.google.ortools..",
        "geometry, org.locationtech.jts.."
    })
    void aLibraryHasOneUser(String user, String library) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.laje." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    @Test
    void noPackagesRunInACircle() {
        slices().matching("org.laje.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyTheFactoryKnowsADiscretisation() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..plate.grid", "..plate.triangles")
                .and()
                .doNotHaveSimpleName("Solvers")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..plate.grid", "..plate.triangles")
                .check(SOURCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/main/java", "src/test/java"})
    void noFolderIsACrowd(String root) throws IOException {
        assertThat(filesByFolder(root))
                .allSatisfy(
                        (folder, files) -> assertThat(files).as("%s", folder).hasSizeLessThanOrEqualTo(25));
    }

    @Test
    void everyPackageHasItsNote() throws IOException {
        assertThat(filesByFolder("src/main/java"))
                .allSatisfy((folder, files) -> assertThat(files).contains(folder.resolve("package-info.java")));
    }

    private static Map<Path, List<Path>> filesByFolder(String root) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(root))) {
            return paths.filter(Files::isRegularFile).collect(Collectors.groupingBy(Path::getParent));
        }
    }
}
