package org.quadrat.taxonomy.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.quadrat.taxonomy.edition.ChecklistBench.ALBA;
import static org.quadrat.taxonomy.edition.ChecklistBench.CANDIDA;
import static org.quadrat.taxonomy.edition.ChecklistBench.GENUS;
import static org.quadrat.taxonomy.edition.ChecklistBench.HEADER;
import static org.quadrat.taxonomy.edition.ChecklistBench.NIGRA;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;
import org.quadrat.refusal.NotAllowed;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.RealChecklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.TaxonAttributes;

@QuarkusTest
class ChecklistImportTest {
    @Inject
    ChecklistBench bench;

    @Inject
    ChecklistImport editions;

    @Inject
    Checklists checklists;

    @Inject
    CurrentViewer viewer;

    @Inject
    Database database;

    @TempDir
    Path folder;

    @Test
    void theRealChecklistLoadsOverASmallOneAndEveryCellComesBack() {
        Checklist real = RealChecklist.checklist();
        bench.rolledBack(() -> {
            editions.apply(ChecklistBench.file(folder, HEADER, GENUS.replace("exempl,", "salix,"), ALBA), "small.csv");
            bench.record("Exempla alba");

            editions.apply(RealChecklist.file(), "taxonomy.csv");

            Checklist stored = checklists.current();
            assertThat(real.taxa().stream()
                            .filter(it -> !stored.named(it.name()).equals(Optional.of(it))))
                    .isEmpty();
            assertThat(stored.taxa().stream().filter(it -> !it.keptInUse())).hasSize(16_761);
            assertThat(bench.named("Exempla").code()).isEqualTo("exempl");
            assertThat(bench.records()).containsExactly("Exempla alba > Exempla alba > Exempla alba");
            assertThat(editions.preview(RealChecklist.file(), "taxonomy.csv").changes())
                    .extracting(NameChange::kind)
                    .containsOnly(NameChange.Kind.KEPT);
        });
    }

    @Test
    void recordsFollowTheirNameWhenCodesSwap() {
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA, NIGRA, CANDIDA);
            bench.record("Exempla alba", "Exempla candida", "Exempla nigra");
            List<String> records = bench.records();

            ChecklistChanges changes = bench.load(
                    folder,
                    GENUS.replace("exempl,", "exemplum,"),
                    ALBA.replace("exealb", "exenig"),
                    NIGRA.replace("exenig", "exealb"),
                    CANDIDA);

            assertThat(bench.records()).hasSize(3).isEqualTo(records);
            assertThat(bench.named("Exempla candida").acceptedCode()).isEqualTo("exenig");
            assertThat(changes.changes()).hasSize(3).allMatch(it -> it.kind() == NameChange.Kind.RECODED);
            assertThat(checklists.current().withPresentOrFormerCode("exempl")).contains(bench.named("Exempla"));
            assertThat(checklists.current().withPresentOrFormerCode("exealb")).contains(bench.named("Exempla nigra"));
        });
    }

    @Test
    void aPreviewListsChangesWithTheirRecordsAndStoresNothing() {
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA, NIGRA, CANDIDA);
            bench.record("Exempla nigra");
            Path next = bench.edition(
                    folder,
                    GENUS,
                    ALBA.replace("forb", "shrub"),
                    "exenig,Exempla nigra,synonym,Exempla alba,,,,",
                    ",Exempla nova,synonym,Exempla alba,,,,");
            Checklist before = checklists.current();

            ChecklistChanges preview = editions.preview(next, "next.csv");

            assertThat(preview.changes())
                    .containsExactly(
                            new NameChange(NameChange.Kind.ADDED, "Exempla nova", "synonym of Exempla alba", 0),
                            new NameChange(
                                    NameChange.Kind.REMOVED, "Exempla candida", "was synonym of Exempla alba", 0),
                            new NameChange(
                                    NameChange.Kind.MOVED,
                                    "Exempla nigra",
                                    "from accepted to synonym of Exempla alba",
                                    1),
                            new NameChange(
                                    NameChange.Kind.REVISED, "Exempla alba", "taxon_habit from “forb” to “shrub”", 0));
            assertThat(checklists.current()).isSameAs(before);

            assertThat(editions.apply(next, "next.csv")).isEqualTo(preview);
            assertThat(bench.records()).containsExactly("Exempla nigra > Exempla nigra > Exempla alba");
            assertThat(bench.named("Exempla nova").code()).isEqualTo("exenov");
            assertThat(editions.editions().get(0))
                    .extracting(Edition::loadedBy, Edition::fileName, Edition::added, Edition::moved)
                    .containsExactly("Operator", "next.csv", 1, 1);
            assertThat(bench.lastAuditDetail()).contains("1 added, 1 removed, 0 kept, 1 moved");
        });
    }

    @Test
    void aDroppedNameInUseIsKeptWithWhatItNeedsUntilAnEditionListsItAgain() {
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA, NIGRA, CANDIDA);
            bench.record("Exempla candida");

            assertThat(bench.load(folder, "execan,Exemplaria,accepted,,Exemplaceae,genus,eudicot,forb")
                            .of(NameChange.Kind.KEPT))
                    .extracting(NameChange::name, NameChange::records)
                    .containsExactly(tuple("Exempla candida", 1L), tuple("Exempla", 0L), tuple("Exempla alba", 0L));
            assertThat(bench.named("Exempla candida"))
                    .returns(true, Taxon::keptInUse)
                    .returns("execan1", Taxon::code);
            assertThat(bench.records()).containsExactly("Exempla candida > Exempla candida > Exempla alba");

            bench.load(folder, GENUS, NIGRA, "exealb,Exempla alba,synonym,Exempla nigra,,,,");
            assertThat(bench.records()).containsExactly("Exempla candida > Exempla candida > Exempla nigra");
            assertThat(bench.named("Exempla alba").keptInUse()).isFalse();
        });
    }

    @Test
    void theDownloadsColumnsLoadAndAFileWithoutLinksLeavesThem() {
        Path download = ChecklistBench.file(
                folder,
                "code_akveg,taxon_name,taxon_status,taxon_accepted,taxon_genus,taxon_family,taxon_level,taxon_category,"
                        + "taxon_habit,taxon_author,taxon_source,taxon_link,taxon_native,taxon_non_native",
                "exempl,Exempla,under study,Exempla,Exempla,Exemplaceae,Genus,eudicot,cushion,None,'=Flora,"
                        + "\"<a href='x'>A,  b</a>\",TRUE,");
        TaxonAttributes traits = new TaxonAttributes(
                "Exemplaceae", "genus", "eudicot", "cushion", "=Flora", "<a href='x'>A,  b</a>", true, null);
        bench.rolledBack(() -> {
            editions.apply(download, "taxonomy.csv");
            assertThat(bench.named("Exempla"))
                    .isEqualTo(
                            new Taxon("exempl", "Exempla", "None", "under study", "exempl", "Exempla", traits, false));

            bench.load(folder, GENUS.replace("forb", "cushion"));
            assertThat(bench.named("Exempla"))
                    .returns("accepted", Taxon::status)
                    .returns(traits, Taxon::traits);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,Exempla a,synonym,Exempla candida,,,,                    | taxon_accepted | Exempla candida (row 4) is itself a synonym of Exempla alba (row 3)
            a,Exempla a,synonym,Exempla b,,,,;b,Exempla b,synonym,Exempla a,,,, | taxon_accepted | Exempla b (row 6) points back to Exempla a (row 5)
            a,Exempla a,synonym,Exempla ignota,,,,                     | taxon_accepted | not listed
            a,Exempla a,accepted,Exempla alba,,,,                      | taxon_status   | points to Exempla alba
            a,Exempla alba,synonym,Exempla,,,,                         | taxon_name     | Exempla alba (row 3) is already listed
            exealb,Exempla a,synonym,Exempla,,,,                       | taxon_code     | Exempla alba (row 3) has this code
            abcdefghijklmnop,Exempla a,synonym,Exempla,,,,             | taxon_code     | at most 15
            a,,synonym,Exempla,,,,                                     | taxon_name     | Fill it in
            a,Exempla a,accepted,,Exemplaceae,species,eudicot,         | taxon_habit    | Fill it in
            a,Exempla a,accepted,,Poaceae,species,eudicot,forb         | taxon_family   | Exempla (row 2) has Exemplaceae
            a,Alia alba,accepted,,Poaceae,species,monocot,graminoid    | taxon_name     | Its genus, Alia, is not listed
            a,Exempla a,accepted,,Exemplaceae,species,eudicot,forb, shrub | ''          | more cells than the header
            """)
    void aBadRowIsRefusedWithItsPlaceAndWhatToDo(String rows, String column, String advice) {
        assertThat(refusal(HEADER, GENUS, ALBA, CANDIDA, rows.replace(';', '\n'))
                        .problems()
                        .get(0))
                .returns(5, ChecklistProblem::row)
                .returns(column, ChecklistProblem::column)
                .satisfies(problem -> assertThat(problem.message()).contains(advice));
    }

    @Test
    void aFileThatIsNoChecklistSaysWhy() {
        assertThat(refusal("site_code,latitude_dd", "A,64"))
                .hasMessageContaining("No header has the column taxon_name");
        assertThat(refusal("%PDF-1.7", "1 0 obj")).hasMessageContaining("PDF");
        assertThat(refusal(HEADER)).hasMessageContaining("a header but no names");
        assertThat(refusal("My checklist", HEADER.replace(",taxon_habit", ""), "a"))
                .hasMessageContaining("row 2, taxon_habit: The column is missing");
        assertThat(refusal(HEADER + ",Taxon Native", GENUS + ",perhaps"))
                .hasMessageContaining("row 2, taxon_native, “perhaps”: Write TRUE or FALSE");
    }

    @Test
    void onlyStaffChangeTheChecklistEvenBySql() {
        Viewer visitor = new Viewer("visitor", "Visitor", false, false, Map.of());
        Path file = ChecklistBench.file(folder, HEADER, GENUS);
        assertThatThrownBy(() -> viewer.callAs(visitor, () -> editions.apply(file, "names.csv")))
                .isInstanceOf(NotAllowed.class);
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA, CANDIDA);
            int deleted = viewer.callAs(
                    visitor,
                    () -> database.call(handle -> handle.execute("DELETE FROM taxon_all WHERE taxon_code = 'execan'")));
            assertThat(deleted).isZero();
        });
    }

    @Test
    void theDatabaseItselfRefusesAChainOfSynonyms() {
        bench.rolledBack(() -> bench.load(folder, GENUS));
        assertThat(checklists.current().named("Exempla")).isEmpty();

        assertThatThrownBy(() -> bench.rolledBack(() -> {
                    bench.load(folder, GENUS, ALBA, NIGRA, CANDIDA);
                    database.run(handle -> {
                        handle.execute(
                                "UPDATE taxon_all SET taxon_accepted_code = 'exenig' WHERE taxon_code = 'exealb'");
                        handle.execute("SET CONSTRAINTS ALL IMMEDIATE");
                    });
                }))
                .hasMessageContaining("accepted_name_is_its_own");
    }

    private ChecklistRefused refusal(String... lines) {
        Path file = ChecklistBench.file(folder, lines);
        return assertThrows(ChecklistRefused.class, () -> bench.rolledBack(() -> editions.apply(file, "names.csv")));
    }
}
