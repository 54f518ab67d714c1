package org.quadrat.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.arc.All;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.archive.privacy.FreeText;
import org.quadrat.archive.privacy.FreeTexts;
import org.quadrat.archive.privacy.Withholding;
import org.quadrat.catalog.Table;
import org.quadrat.submission.recipe.Question;
import org.quadrat.submission.upload.ForeignFormat;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Session;
import org.quadrat.testing.Tab;
import org.quadrat.testing.TestArchive;

/** The ORCID iD is that of the fictitious person in ORCID's own documentation. */
@QuarkusTest
class CreditTest {
    private static final String ORCID = "0000-0002-1825-0097";

    @Inject
    @All
    List<ForeignFormat> formats;

    @Inject
    Withholding withholding;

    @Inject
    FreeTexts texts;

    @TempDir
    Path folder;

    private static InventedPlots credited(String code) {
        TestArchive.withChecklist();
        return new InventedPlots(code)
                .withEveryTable()
                .only(
                        Table.PROJECT,
                        Table.SITE,
                        Table.SITE_VISIT,
                        Table.VEGETATION_COVER,
                        Table.PROJECT_CITATIONS,
                        Table.PROJECT_PERSON)
                .set(Table.PROJECT_PERSON, 0, "person", "Invented Author")
                .set(Table.PROJECT_PERSON, 0, "orcid", "https://orcid.org/" + ORCID)
                .copy(Table.PROJECT_PERSON, 0, "person", "Invented <b>Botanist", "role", "Taxonomist", "orcid", "")
                .set(Table.PROJECT_CITATIONS, 0, "citation_url", "doi:10.5555/example")
                .copy(
                        Table.PROJECT_CITATIONS,
                        0,
                        "citation_long",
                        "A second work.",
                        "citation_url",
                        "javascript:alert(1)");
    }

    private void publish(InventedPlots plots) {
        TestArchive.command("import", plots.writeTo(folder).toString()).orThrow();
    }

    @Test
    void pagesAndDownloadsGiveCredit() {
        publish(credited("credit_shown"));

        try (Tab tab = Browser.desktop().open()) {
            tab.visit("/projects/credit_shown").assertAccessible().screenshot("project-credit");
            assertThat(tab.page().locator("#people").innerText()).contains("Invented <b>Botanist", "taxonomist", ORCID);
            assertThat(tab.page().locator("#citations a").getAttribute("href"))
                    .isEqualTo("https://doi.org/10.5555/example");
            tab.page().setViewportSize(390, 800);
            tab.screenshot("project-credit-phone");
        }
        Map<String, Download> archive =
                Download.of("/export/dwca.zip?project=credit_shown").files();
        assertThat(archive.get("README.txt").text())
                .contains(
                        "Author: Invented Author https://orcid.org/" + ORCID,
                        "An invented report. https://doi.org/10.5555/example");
        Document eml = Jsoup.parse(archive.get("eml.xml").text(), Parser.xmlParser());
        assertThat(eml.select("creator").first().children().eachText()).endsWith("Example Institute", ORCID);
        assertThat(eml.select("associatedParty surName").text()).isEqualTo("<b>Botanist");
        assertThat(eml.select("bibliography citation")).hasSize(2);
    }

    @Test
    void vegBankCarriesThemOutAndIn() throws IOException {
        publish(credited("credit_bank"));
        Path zip = Files.write(
                folder.resolve("vegbank.zip"),
                Download.of("/export/vegbank.zip?project=credit_bank").bytes());
        ForeignFormat vegBank = formats.stream()
                .filter(format -> format.name().equals("VegBank"))
                .findFirst()
                .orElseThrow();
        Path tables = Files.createDirectory(folder.resolve("back"));
        Map<String, String> answers = vegBank.questions().stream()
                .collect(Collectors.toMap(
                        Question::id, it -> it.choices().keySet().iterator().next()));

        TestArchive.asOperator(() -> Uncheck.get(() -> vegBank.translate(zip, "vegbank.zip", answers, tables)));

        assertThat(Files.readAllLines(tables.resolve("project_person.csv")))
                .endsWith(
                        "credit_bank,Invented Author,author,https://orcid.org/" + ORCID + ",Example Institute",
                        "credit_bank,Invented <b>Botanist,taxonomist,,Example Institute")
                .hasSize(3);
        assertThat(Files.readAllLines(tables.resolve("project_citations.csv")))
                .contains(
                        "credit_bank,Example 2020,Example A. 2020. An invented report.,https://doi.org/10.5555/example");
    }

    @ParameterizedTest
    @CsvSource({"0000-0002-1825-0098, check digit", "0000-0002-1825, four groups", "0000 0002 1694 233x, ' 0 errors'"})
    void anOrcidIsChecked(String written, String verdict) {
        InventedPlots plots = credited("credit_checked").set(Table.PROJECT_PERSON, 0, "orcid", written);

        assertThat(TestArchive.command("validate", plots.writeTo(folder).toString())
                        .out())
                .contains(verdict);
    }

    @Test
    void withholdingTheCitationsHidesTheirRecords() {
        publish(credited("credit_withheld"));
        List<FreeText.Key> key = List.of(new FreeText.Key("credit_withheld", "citations", ""));

        List<FreeText> listed = TestArchive.asOperator(() -> {
            withholding.change(key, List.of());
            return texts.ofProjects(List.of("credit_withheld"));
        });

        assertThat(listed)
                .singleElement()
                .satisfies(text -> assertThat(text.text()).contains("A second work."));
        assertThat(Download.of("/projects/credit_withheld").text()).doesNotContain("invented report");
        assertThat(Download.as("admin", "/projects/credit_withheld").text()).contains("invented report");
        assertThat(Download.of("/export/akveg.zip?project=credit_withheld")
                        .files()
                        .get("citations.csv")
                        .text())
                .contains("Invented Author. ")
                .doesNotContain("invented report");
    }

    @Test
    void anAdminReleasesAVersionThatDownloadsName() {
        publish(credited("credit_version"));
        Supplier<Response> release = () -> Session.of("admin")
                .form()
                .formParams("number", "1.0", "authors", "Example Institute")
                .post("/versions");

        String page = release.get().header("Location");

        assertThat(Download.of(URI.create(page).getPath()).text())
                .contains(", version 1.0 [Data set]", "Invented Author");
        assertThat(Download.of("/versions").text())
                .contains("Example Institute (")
                .doesNotContain("Release this version");
        assertThat(Download.of("/export/akveg.zip?project=credit_version")
                        .files()
                        .get("README.txt")
                        .text())
                .contains("Archive: later than version 1.0 of ");
        try (Tab tab = Browser.phone().open()) {
            tab.signIn("admin").visit("/versions").assertAccessible().screenshot("versions-phone");
            tab.page().setViewportSize(1280, 800);
            tab.screenshot("versions");
        }
        assertThat(release.get().asString()).contains("There is a version 1.0 already");
    }
}
