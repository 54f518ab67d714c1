package org.quadrat.web.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.catalog.Table.VEGETATION_COVER;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.catalog.Table;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class FixesTest {
    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    static DraftPages withRepeats(String code) {
        return DraftPages.of(new InventedPlots(code)
                .copy(VEGETATION_COVER, 0)
                .copy(VEGETATION_COVER, 0, "cover_percent", "45")
                .copy(VEGETATION_COVER, 1, "cover_percent", "-999"));
    }

    @ParameterizedTest
    @CsvSource({"Drop exact copies,40 0 12.5 45 -999", "Sum the covers,125 0 12.5", "Keep the larger cover,0 12.5 45"})
    void repeatsAreMergedInOneStepThatCanBeUndone(String fix, String covers) {
        DraftPages draft = withRepeats("fix_repeats");
        List<String> before = draft.cells(VEGETATION_COVER, "cover_percent");

        draft.accept(draft.page("/findings"), fix);
        assertThat(draft.cells(VEGETATION_COVER, "cover_percent")).containsExactly(covers.split(" "));

        draft.accept(draft.page("/findings"), "Undo");
        assertThat(draft.cells(VEGETATION_COVER, "cover_percent")).isEqualTo(before);
    }

    @Test
    void aSumOver100IsShownAndFixedInPlace() {
        DraftPages draft = withRepeats("fix_sum");
        draft.accept(draft.page("/findings"), "Sum the covers");
        assertThat(draft.errors()).containsExactly("out_of_range");

        draft.accept(
                draft.page("/findings").selectFirst("#out_of_range .finding-items"), "Save", "cover_percent", "100");

        assertThat(draft.errors()).isEmpty();
        assertThat(draft.press(draft.page("/findings").select(".history li").last(), "Undo")
                        .statusCode())
                .as("undoing the sum under the later edit")
                .isEqualTo(409);
    }

    @Test
    void anUnknownTermIsMappedToTheSuggestedOneInEveryRow() {
        DraftPages draft = DraftPages.of(new InventedPlots("fix_term")
                .set(Table.SITE, 0, "location_type", "randon")
                .set(Table.SITE, 1, "location_type", "randon"));

        draft.accept(draft.page("/findings"), "Use in 2 rows");

        assertThat(draft.cells(Table.SITE, "location_type")).containsExactly("random", "random");
    }

    @Test
    void aProposedTermIsAddedOnPublishing() {
        DraftPages draft = DraftPages.of(
                new InventedPlots("fix_proposal").set(Table.ENVIRONMENT, 0, "microtopography", "invented pits"));

        draft.accept(draft.page("/findings"), "Propose it");
        draft.publish();

        assertThat(
                        OwnerSql.value(
                                "SELECT microtopography FROM query.environment WHERE site_visit_code = 'fix_proposal-A_20190714'"))
                .isEqualTo("invented pits");
    }

    @Test
    void coordinatesAreSwappedAndTheirSignChanged() {
        DraftPages draft = DraftPages.of(new InventedPlots("fix_swap")
                .set(Table.SITE, 0, "latitude_dd", "149.9")
                .set(Table.SITE, 0, "longitude_dd", "61.2"));

        draft.accept(draft.page("/findings"), "Swap latitude");
        draft.accept(draft.page("/findings"), "Change the longitude");

        assertThat(draft.cells(Table.SITE, "latitude_dd", "longitude_dd"))
                .first()
                .isEqualTo("61.2|-149.9");
        assertThat(draft.errors()).isEmpty();
    }

    @Test
    void aColleaguesEditIsNotOverwrittenUnseen() {
        DraftPages draft = DraftPages.of(new InventedPlots("fix_conflict"));
        String row =
                draft.page("/tables/soil_metrics").selectFirst("tbody th a").attr("href");
        Document mine = draft.page(row);
        draft.as("manager").accept(draft.as("manager").page(row), "Save", "ph", "6.1");

        var refusal = draft.press(mine, "Save", "ph", "4.4");

        assertThat(refusal.statusCode()).isEqualTo(409);
        assertThat(refusal.asString()).contains("pH is “6.1” in the draft, and “4.4” below.");
        assertThat(draft.cells(Table.SOIL_METRICS, "ph")).containsExactly("6.1");
        draft.accept(Jsoup.parse(refusal.asString()), "Save");
        assertThat(draft.cells(Table.SOIL_METRICS, "ph")).containsExactly("4.4");
    }

    @Test
    void twoPeopleCanWorkOnOneGridUntilTheyTouchTheSameLine() {
        InventedPlots plots = new InventedPlots("fix_grid");
        DraftPages draft = DraftPages.of(plots);
        Document mine = draft.page("/cover?visit=" + plots.visit());
        draft.as("manager").accept(mine, "Done", "cover.0", "41");

        draft.accept(mine, "Done", "cover.1", "2");

        assertThat(draft.cells(VEGETATION_COVER, "cover_percent")).containsExactly("41", "2", "12.5");
        assertThat(draft.press(mine, "Done", "cover.0", "39").statusCode()).isEqualTo(409);
    }

    @Test
    void aRevisitStartsFromTheLastVisitsSpeciesList() {
        Scripted.publish(new InventedPlots("fix_revisit"), "");
        DraftPages none = new DraftPages("", "contributor");
        String grid = none.press(
                        none.page("/submissions/revisit?site=fix_revisit-A"),
                        "Continue",
                        "observe_date",
                        "2020-07-20",
                        "structural_class",
                        "tall shrub",
                        "homogeneous",
                        "TRUE")
                .header("Location");
        DraftPages draft = new DraftPages(grid.split("/")[2], "contributor");

        draft.accept(draft.page(grid), "Copy its names");
        draft.accept(draft.page(grid), "Remove lines with no cover", "cover.0", "55");
        draft.publish();

        assertThat(
                        OwnerSql.rows(
                                "SELECT name_original, cover_percent FROM vegetation_cover WHERE site_visit_code = 'fix_revisit-A_20200720'"))
                .containsExactly("Salix pulchra|55");
    }

    @Test
    void aContributorProposesASuggestedName() {
        DraftPages draft =
                DraftPages.of(new InventedPlots("fix_name").set(VEGETATION_COVER, 0, "name_original", "Salix pulcra"));

        draft.accept(draft.page("/names"), "Salix pulchra");

        assertThat(draft.cells(VEGETATION_COVER, "name_original", "name_adjudicated"))
                .first()
                .isEqualTo("Salix pulcra|Salix pulchra");
    }

    @Test
    void findingsDownloadWithFormulasDisarmed() {
        DraftPages draft = DraftPages.of(new InventedPlots("fix_csv").set(Table.ENVIRONMENT, 0, "drainage", "=1+1"));

        assertThat(Scripted.by("contributor")
                        .get("/submissions/" + draft.id() + "/findings.csv")
                        .asString())
                .contains("unknown_term,error,environment,", ",2,drainage,'=1+1,");
    }
}
