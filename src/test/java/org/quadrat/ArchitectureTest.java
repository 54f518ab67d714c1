package org.quadrat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.quadrat");

    @ParameterizedTest(name = "{0} may use: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            database   |
            tabular    |
            ecology    |
            access     | database
            catalog    | database access
            taxonomy   | database access catalog tabular
            archive    | database access catalog tabular taxonomy ecology
            analysis   | database access catalog tabular taxonomy ecology archive
            submission | database access catalog tabular taxonomy archive
            exchange   | database access catalog tabular taxonomy ecology archive submission
            demo       | database access catalog tabular taxonomy archive submission
            """)
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        String mayUse = (name + " " + Objects.toString(allowed, "")).strip().replace(' ', '|');

        noClasses()
                .that()
                .resideInAPackage("org.quadrat." + name + "..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.quadrat\\.(?!(" + mayUse + ")\\.).*")
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.quadrat.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void statisticsAndFileReadingArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage("org.quadrat.ecology..", "org.quadrat.tabular..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..", "org.jdbi..")
                .check(SOURCE);
    }

    @Test
    void entryPointsWriteNoSql() {
        noClasses()
                .that()
                .resideInAnyPackage("org.quadrat.web..", "org.quadrat.api..", "org.quadrat.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jdbi..")
                .check(SOURCE);
    }
}
