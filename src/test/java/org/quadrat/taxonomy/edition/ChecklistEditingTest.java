package org.quadrat.taxonomy.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadrat.taxonomy.edition.ChecklistBench.ALBA;
import static org.quadrat.taxonomy.edition.ChecklistBench.CANDIDA;
import static org.quadrat.taxonomy.edition.ChecklistBench.GENUS;
import static org.quadrat.taxonomy.edition.ChecklistBench.NIGRA;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_ACCEPTED;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_CODE;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_FAMILY;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_HABIT;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_LEVEL;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_NAME;
import static org.quadrat.taxonomy.edition.ChecklistColumn.TAXON_STATUS;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.refusal.NotAllowed;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.match.NameMatchers;

@QuarkusTest
class ChecklistEditingTest {
    @Inject
    ChecklistBench bench;

    @Inject
    ChecklistEditing editing;

    @Inject
    Checklists checklists;

    @Inject
    NameMatchers matchers;

    @Inject
    CurrentViewer viewer;

    @TempDir
    Path folder;

    @Test
    void anAddedNameGetsAFreeCodeAndItsGenussFamilyAndIsMatchedAtOnce() {
        withNames(() -> {
            Taxon added = editing.add(Map.of(
                    TAXON_NAME,
                    " Exempla  albida",
                    TAXON_STATUS,
                    "accepted",
                    TAXON_LEVEL,
                    "species",
                    TAXON_HABIT,
                    "forb"));

            assertThat(added).returns("exealb1", Taxon::code).returns("Exemplaceae", Taxon::family);
            assertThat(checklists.pinned().named("Exempla albida")).contains(added);
            assertThat(matchers.current().search("exe albid", 5)).containsExactly(added);
            assertThat(bench.lastAuditDetail()).isEqualTo("Added as exealb1, accepted");
        });
    }

    @Test
    void recordsAndSynonymsFollowANewSpellingAndCode() {
        withNames(() -> {
            bench.record("Exempla alba", "Exempla candida");

            editing.edit("exealb", Map.of(TAXON_NAME, "Exempla albens", TAXON_CODE, "exealbe"));

            assertThat(bench.records())
                    .containsExactly(
                            "Exempla alba > Exempla albens > Exempla albens",
                            "Exempla candida > Exempla candida > Exempla albens");
            assertThat(checklists.current().withPresentOrFormerCode("exealb")).contains(bench.named("Exempla albens"));
            assertThat(bench.lastAuditDetail()).contains("taxon_name from “Exempla alba” to “Exempla albens”");
        });
    }

    @Test
    void aNameMadeASynonymTakesItsOwnSynonymsAlongAndCanBeAcceptedAgain() {
        withNames(() -> {
            bench.record("Exempla candida");

            editing.makeSynonym("exealb", "exenig", "synonym");
            assertThat(bench.records()).containsExactly("Exempla candida > Exempla candida > Exempla nigra");

            editing.edit("execan", Map.of(TAXON_STATUS, "accepted", TAXON_ACCEPTED, ""));
            assertThat(bench.records()).containsExactly("Exempla candida > Exempla candida > Exempla candida");
        });
    }

    @Test
    void speciesFollowTheirGenusToAnotherFamily() {
        withNames(() -> {
            editing.edit("exempl", Map.of(TAXON_FAMILY, "Aliaceae"));

            assertThat(bench.named("Exempla candida").family()).isEqualTo("Aliaceae");
        });
    }

    @Test
    void aReviewerClearsTheFlagOfAKeptName() {
        withNames(() -> {
            bench.record("Exempla nigra");
            bench.load(folder, GENUS);
            assertThat(bench.named("Exempla nigra").keptInUse()).isTrue();

            editing.clearKeptFlag("exenig");

            assertThat(bench.named("Exempla nigra").keptInUse()).isFalse();
        });
    }

    @Test
    void anEditThatBreaksARuleIsRefused() {
        assertThatThrownBy(() -> withNames(() -> editing.makeSynonym("exenig", "execan", "synonym")))
                .isInstanceOf(ChecklistRefused.class)
                .hasMessageContaining("taxon_accepted, “Exempla candida”: Exempla candida is itself a synonym");
        assertThatThrownBy(() -> withNames(() -> editing.edit("execan", Map.of(TAXON_NAME, "Exempla nigra"))))
                .hasMessageContaining("Exempla nigra is already listed");
        assertThatThrownBy(() -> bench.rolledBack(() -> editing.edit("no such code", Map.of())))
                .isInstanceOf(NoSuchRecord.class);
    }

    @Test
    void editingIsForReviewers() {
        Viewer visitor = new Viewer("visitor", "Visitor", false, false, Map.of());

        assertThatThrownBy(() -> viewer.callAs(visitor, () -> editing.add(Map.of(TAXON_NAME, "Exempla"))))
                .isInstanceOf(NotAllowed.class);
    }

    private void withNames(Runnable test) {
        bench.rolledBack(() -> {
            bench.load(folder, GENUS, ALBA, NIGRA, CANDIDA);
            test.run();
        });
    }
}
