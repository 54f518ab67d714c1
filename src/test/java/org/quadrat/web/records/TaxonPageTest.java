package org.quadrat.web.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Pages.facts;
import static org.quadrat.testing.Pages.links;
import static org.quadrat.testing.Pages.page;
import static org.quadrat.testing.Pages.pageAs;
import static org.quadrat.testing.Pages.texts;
import static org.quadrat.testing.Scripted.answer;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quadrat.database.Database;

@QuarkusTest
class TaxonPageTest {
    @Inject
    Database database;

    @BeforeEach
    void load() {
        OddPlots.load();
    }

    @Test
    void theChecklistIsBrowsedByCategoryFamilyAndGenus() {
        assertThat(links(page("/taxa"), "#branches")).contains("/taxa?category=lycophyte");
        assertThat(links(page("/taxa?category=lycophyte"), "#branches")).contains("/taxa?family=Isoetaceae");
        assertThat(texts(page("/taxa?family=Isoetaceae"), "#branches tbody tr"))
                .singleElement()
                .asString()
                .matches("Isoetes \\d+ 1 3");
        assertThat(links(page("/taxa?genus=Isoetes"), "#branches")).contains("/taxa/isomar");
        assertThat(answer("/taxa?family=Nonesuchaceae").statusCode()).isEqualTo(404);
    }

    @Test
    void aTaxonShowsSynonymsFieldNamesCoverAndCompanions() {
        Document page = page("/taxa/isomar");

        assertThat(page.select("#synonyms").text()).contains("Isoetes macounii");
        assertThat(texts(page, "#field-names tbody tr"))
                .containsExactly(
                        "Isoetes maritima 1 2", "<i>quillwort</i> 1 1", "Isoetes macouni read as Isoetes macounii 1 1");
        assertThat(texts(page, "#cover tbody tr")).contains("5–10 1", "25–50 2");
        assertThat(texts(page, "#companions tbody tr"))
                .containsExactly("Lobelia dortmanna 2 67%", "Subularia aquatica ssp. americana 1 33%");
        assertThat(facts(pageAs("contributor", "/taxa/isomar"), "#counts")).containsEntry("Visits where present", "4");
        assertThat(facts(page("/taxa/isomar"), "#counts")).containsEntry("Visits where present", "3");
    }

    @Test
    void deadAndAbsentRecordsAreNoPresences() {
        assertThat(facts(page("/taxa/lobdor"), "#counts"))
                .containsEntry("Visits where present", "2")
                .containsEntry("Confirmed absent", "1");
    }

    @Test
    void aTaxonIncludesItsLowerRanks() {
        assertThat(facts(page("/taxa/subaqu"), "#counts")).containsEntry("Visits where present", "1");
        assertThat(facts(page("/taxa/subula"), "#counts")).containsEntry("Visits where present", "1");
        assertThat(facts(page("/taxa/subaqusaqu"), "#counts")).containsEntry("Visits where present", "0");
    }

    @Test
    void frequencyAgreesWithAPlainQuery() {
        List<String> expected =
                database.call(handle -> handle.select("""
                WITH visit AS (
                    SELECT structural_class, scope = 'exhaustive' AS exhaustive,
                           bool_or(taxon_name ~ '^Salix pulchra($| [a-z])') AS present, bool_or(taxon_name = 'Salix') AS vague
                    FROM site_visit JOIN structural_class USING (structural_class_code)
                    JOIN scope ON scope_id = scope_vascular_id
                    LEFT JOIN query.occurrence AS found ON found.site_visit_code = site_visit.site_visit_code AND NOT dead_status
                    LEFT JOIN taxon_all ON taxon_code = found.taxon_accepted_code
                    GROUP BY site_visit.site_visit_code, 1, 2)
                SELECT format('%s %s %s of %s', structural_class, count(*) FILTER (WHERE present),
                              count(*) FILTER (WHERE present AND exhaustive),
                              to_char(count(*) FILTER (WHERE exhaustive AND (present OR vague IS NOT TRUE)), 'FM9,999'))
                FROM visit GROUP BY structural_class HAVING bool_or(present AND exhaustive)
                """).mapTo(String.class).list());

        assertThat(texts(page("/taxa/salpul"), "#by-structural_class tbody tr"))
                .map(row -> StringUtils.substringBeforeLast(row, " "))
                .containsAll(expected);
        assertThat(expected).hasSizeGreaterThan(3);
        assertThat(page("/taxa/salpul").select("#by-moisture_regime, #by-physiography"))
                .hasSize(2);
    }

    @Test
    void synonymsAndFormerCodesLeadToTheAcceptedTaxon() {
        OddPlots.asOwner("INSERT INTO quadrat.former_taxon_code VALUES ('rec-former', 'isomar')");
        try {
            assertThat(answer("/taxa/rec-former").header("Location")).isEqualTo("/taxa/isomar");
            assertThat(answer("/taxa/isomac").header("Location")).isEqualTo("/taxa/isomar");
            assertThat(answer("/taxa/nonesuch").statusCode()).isEqualTo(404);
        } finally {
            OddPlots.asOwner("DELETE FROM quadrat.former_taxon_code WHERE former_code = 'rec-former'");
        }
    }

    @Test
    void aNameDecisionAndAChangeOfVisibilityShowAtOnce() {
        String decide = "UPDATE vegetation_cover SET code_adjudicated = '%s' WHERE name_original = '<i>quillwort</i>'";
        String hide = "UPDATE project SET private = %s WHERE project_code = 'rec/odd #1'";
        assertThat(presences("isoocc")).isEqualTo("0");
        try {
            OddPlots.asOwner(decide.formatted("isoocc"));
            assertThat(presences("isoocc")).isEqualTo("1");
            OddPlots.asOwner(hide.formatted(true));
            assertThat(presences("isoocc")).isEqualTo("0");
        } finally {
            OddPlots.asOwner(decide.formatted("isomar") + ";" + hide.formatted(false));
        }
    }

    @Test
    void aRevisitIsHiddenWithTheSiteThatItStandsOn() {
        String withdraw = "UPDATE project SET withdrawn = %s WHERE project_code = 'rec/odd #1'";
        assertThat(presences("brasch")).isEqualTo("1");
        try {
            OddPlots.asOwner(withdraw.formatted(true));
            assertThat(presences("brasch")).isEqualTo("0");
            assertThat(page("/projects/rec_revisit").text()).doesNotContain("Brasenia", "REC-LENT");
            assertThat(pageAs("manager", OddPlots.PROJECT).select(".notice").text())
                    .contains("withdrawn");
        } finally {
            OddPlots.asOwner(withdraw.formatted(false));
        }
    }

    private static String presences(String code) {
        return facts(page("/taxa/" + code), "#counts").get("Visits where present");
    }
}
