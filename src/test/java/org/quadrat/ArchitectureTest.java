package org.quadrat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the source to the table of packages in docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "org.quadrat.";
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.quadrat");
    private static final Map<String, Set<String>> MAY_USE = documentedPackages();

    static Set<String> packages() {
        return MAY_USE.keySet();
    }

    @Test
    void theTableListsEveryPackageAndNoOther() {
        assertThat(SOURCE.stream().map(ArchitectureTest::topPackage).collect(toSet()))
                .containsExactlyInAnyOrderElementsOf(packages());
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aPackageUsesOnlyThoseThatTheTableAllows(String name) {
        List<String> forbidden = packages().stream()
                .filter(other -> !other.equals(name) && !MAY_USE.get(name).contains(other))
                .toList();
        noClasses()
                .that()
                .resideInAnyPackage(ours(name))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ours(forbidden.toArray(String[]::new)))
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycleAtAnyDepth() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void statisticsAndFileReadingArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(ours("ecology", "tabular", "text", "refusal"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used("io.quarkus", "jakarta", "org.postgresql", "org.jdbi"))
                .check(SOURCE);
        // A GeoPackage is an SQLite file, so its reader alone speaks JDBC.
        noClasses()
                .that()
                .resideInAnyPackage(ours("ecology", "tabular", "text", "refusal"))
                .and()
                .haveNameNotMatching(".*\\.gis\\.GeoPackage(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used("java.sql"))
                .check(SOURCE);
    }

    @Test
    void entryPointsWriteNoSql() {
        noClasses()
                .that()
                .resideInAnyPackage(ours("http", "web", "api", "cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used("org.jdbi"))
                .check(SOURCE);
    }

    @Test
    void onlyEntryPointsKnowHttp() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ours("http", "web", "api"))
                .and()
                // It calls Keycloak's REST API.
                .doNotHaveSimpleName("KeycloakDirectory")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used("jakarta.ws.rs", "io.vertx"))
                .check(SOURCE);
    }

    @Test
    void aClassNameMeansOneThing() {
        assertThat(SOURCE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aNameThatMatchesNothingFails() {
        assertThatThrownBy(() -> ours("archive.census")).hasMessageContaining("archive.census");
        assertThatThrownBy(() -> used("org.jdbi4")).hasMessageContaining("org.jdbi4");
    }

    private static String[] ours(String... names) {
        return patterns(Stream.of(names).map(ROOT::concat), SOURCE.stream());
    }

    private static String[] used(String... libraries) {
        return patterns(
                Stream.of(libraries),
                SOURCE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass()));
    }

    /** A rule about a misspelt or removed package would always hold, so each must have one of the classes. */
    private static String[] patterns(Stream<String> packages, Stream<JavaClass> classes) {
        Set<String> present = classes.map(type -> type.getPackageName() + ".").collect(toSet());
        return packages.map(name -> {
                    if (present.stream().noneMatch(found -> found.startsWith(name + "."))) {
                        throw new AssertionError("No class is in the package " + name);
                    }
                    return name + "..";
                })
                .toArray(String[]::new);
    }

    private static String topPackage(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).split("\\.")[0];
    }

    /** A row allows the packages that it names, and all that those may use. It can name only rows above it. */
    private static Map<String, Set<String>> documentedPackages() {
        Map<String, Set<String>> mayUse = new LinkedHashMap<>();
        for (String row : packageRows()) {
            String[] cells = row.split("\\|", -1);
            mayUse.put(
                    namesIn(cells[1]).findFirst().orElseThrow(),
                    namesIn(cells[3])
                            .peek(name -> assertThat(mayUse).as(row).containsKey(name))
                            .flatMap(name -> Stream.concat(Stream.of(name), mayUse.get(name).stream()))
                            .collect(toSet()));
        }
        return mayUse;
    }

    private static List<String> packageRows() {
        try {
            return Files.readAllLines(Path.of("docs", "architecture.md")).stream()
                    .dropWhile(line -> !line.startsWith("| Package |"))
                    .skip(2)
                    .takeWhile(line -> line.startsWith("|"))
                    .toList();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private static Stream<String> namesIn(String cell) {
        return Pattern.compile("`(\\w+)`").matcher(cell).results().map(found -> found.group(1));
    }
}
