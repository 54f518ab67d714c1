package org.quadrat.taxonomy.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.quadrat.taxonomy.edition.ChecklistBench.ALBA;
import static org.quadrat.taxonomy.edition.ChecklistBench.CANDIDA;
import static org.quadrat.taxonomy.edition.ChecklistBench.GENUS;
import static org.quadrat.taxonomy.edition.ChecklistBench.NIGRA;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.database.Database;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.match.Evidence;
import org.quadrat.taxonomy.match.NameMatch;
import org.quadrat.taxonomy.match.NameMatcher;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Tab;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class CodeSystemsTest {
    @Inject
    ChecklistBench bench;

    @Inject
    CodeSystems systems;

    @Inject
    Checklists checklists;

    @Inject
    ChecklistImport editions;

    @Inject
    Database database;

    @TempDir
    Path folder;

    private CodeSystems.Loaded load(String system, String... lines) {
        return systems.load(system, ChecklistBench.file(folder, lines), "codes.csv");
    }

    private Optional<String> automatic(String written) {
        return checklists.current().automaticMatch(written).map(Taxon::name);
    }

    @Test
    void onlyACodeWithOneMeaningIsAutomatic() {
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA, NIGRA, CANDIDA);
            load("Second", "Exempla nigra,BOTH", "Exempla candida,SAME", "Alia ignota,ELSE");
            CodeSystems.Loaded loaded = load(
                    "First",
                    "Symbol,Scientific Name",
                    "EXAL2,Exempla alba",
                    "SAME,Exempla alba",
                    "BOTH,Exempla alba",
                    "TWICE,Exempla alba",
                    "TWICE,Exempla nigra",
                    "EXENIG,Exempla alba",
                    "ELSE,Exempla alba",
                    "EXEMPLA,Exempla alba",
                    "AUTH,Exempla alba auct. non Hook.",
                    "NONE,Alia ignota");

            assertThat(Stream.of("EXAL2", "exal2", "SAME").map(this::automatic))
                    .containsOnly(Optional.of("Exempla alba"));
            assertThat(automatic("Exempla")).contains("Exempla");
            assertThat(loaded.system()).isEqualTo(new CodeSystems.CodeSystem("First", 9, 8));
            assertThat(loaded.doubtful()).containsExactly("BOTH", "TWICE", "EXENIG", "ELSE", "EXEMPLA", "AUTH");
            NameMatcher matcher = new NameMatcher(checklists.current());
            for (String code : loaded.doubtful()) {
                NameMatch match = matcher.match(code, Evidence.NONE);
                assertThat(match.automatic() || match.confident()).as(code).isFalse();
                assertThat(match.suggestions())
                        .as(code)
                        .anyMatch(it -> it.reason().contains("In First, the code of Exempla alba"));
            }

            systems.remove("second");
            assertThat(automatic("BOTH")).contains("Exempla alba");
        });
    }

    @Test
    void codesOutlastEditions() {
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA);
            load("Symbols", "EXAL2,Exempla alba", "EXNI,Exempla nigra");

            bench.load(folder, GENUS, NIGRA);
            assertThat(automatic("EXAL2")).isEmpty();
            assertThat(automatic("EXNI")).contains("Exempla nigra");

            bench.load(folder, GENUS, ALBA.replace("exealb", "exenig"), NIGRA.replace("exenig", "exealb"));
            assertThat(automatic("EXAL2")).contains("Exempla alba");
            assertThat(automatic("EXNI")).contains("Exempla nigra");
        });
    }

    @Test
    void theCodeOfASensitiveTaxonGivesItAway() {
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA, NIGRA);
            bench.record("Exempla");
            database.run(handle -> handle.execute(
                    "UPDATE vegetation_cover SET name_original = 'cf. ZQ7' WHERE code_adjudicated = 'exempl'"));
            database.run(
                    handle -> handle.execute(
                            "INSERT INTO quadrat.sensitive_taxon (taxon_code, generalised_km, reason) VALUES ('exealb', 10, 'Invented')"));
            assertThat(generalisedSites()).isZero();

            load("Symbols", "ZQ7,Exempla alba");

            assertThat(generalisedSites()).isOne();
        });
    }

    private int generalisedSites() {
        return database.call(handle -> {
            handle.execute("SET CONSTRAINTS quadrat.settle_generalisation IMMEDIATE");
            handle.execute("SET CONSTRAINTS quadrat.settle_generalisation DEFERRED");
            return handle.select("""
                    SELECT count(generalised_km) FROM site JOIN site_visit USING (site_code)
                    JOIN vegetation_cover USING (site_visit_code) WHERE code_adjudicated = 'exempl'""").mapTo(Integer.class).one();
        });
    }

    @Test
    void aReviewerLoadsAndRemovesASystemAndSeesNotesOnAList() {
        TestArchive.withChecklist();
        try (Tab tab = Browser.phone().open()) {
            Page page = tab.signIn("reviewer").visit("/checklist/codes").page();
            page.getByLabel("Name of the system").fill("Invented symbols");
            page.locator("#file").setInputFiles(ChecklistBench.file(folder, "ZQ9,Salix pulchra", "ZQ8,Alia ignota"));
            page.getByText("Load the codes").click();
            page.getByText("has 2 codes, 1 of them").waitFor();
            tab.assertAccessible().screenshot("code-systems-phone");
            assertThat(automatic("ZQ9")).contains("Salix pulchra");
            page.setViewportSize(1280, 800);
            tab.screenshot("code-systems");

            page.getByLabel("Remove Invented symbols").click();
            page.getByText("were removed").waitFor();
            assertThat(automatic("ZQ9")).isEmpty();

            tab.visit("/checklist/editions");
            page.locator("#file").setInputFiles(ChecklistBench.file(folder, "Exempla alba L.", "Exempla alba Vasey"));
            page.getByText("Preview the changes").click();
            page.getByText("Exempla alba Vasey is left out for its homonym Exempla alba L.")
                    .waitFor();
            tab.screenshot("edition-notes");
            page.getByText("Discard it").click();
            page.getByText("was discarded").waitFor();
        }
    }

    @Test
    void aFileOfOtherShapeIsRefused() {
        assertThatThrownBy(() -> bench.rolledBack(() -> load("Symbols", "A,Exempla alba,more")))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining("Row 1 does not have exactly two cells");
    }

    @Test
    void aListOfNamesLeavesWhatTheChecklistKnewOfThem() {
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA);

            editions.apply(
                    ChecklistBench.file(folder, "Exempla alba L.", "Exempla nova", "Alia nova agg."), "names.txt");

            assertThat(Stream.of("Exempla alba", "Exempla nova", "Alia").map(bench::named))
                    .extracting(Taxon::family, Taxon::category, Taxon::habit)
                    .containsExactly(
                            tuple("Exemplaceae", "eudicot", "forb"),
                            tuple("Exemplaceae", "eudicot", "unknown"),
                            tuple("Unknown", "unknown", "unknown"));
        });
    }
}
