package org.quadrat.curation;

import static io.restassured.RestAssured.given;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import de.siegmar.fastcsv.reader.CsvReader;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.edition.ChecklistEditing;
import org.quadrat.taxonomy.edition.NameFields;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.SharedData;
import org.quadrat.testing.Tab;
import org.quadrat.testing.TestArchive;

/** A real survey, from the reviewer's screen to its download, with no click. */
@QuarkusTest
class KeyboardAdjudicationTest {
    private static final String PROJECT = "cur_katmai";

    @Inject
    Checklists checklists;

    @Inject
    ChecklistEditing editing;

    private Page page;
    private Keyboard keys;

    @Test
    void aRealSubmissionIsAdjudicatedByKeyboardAndItsDownloadFollowsANewSynonymy() throws IOException {
        TestArchive.withRealData();
        String id = Scripted.by("contributor")
                .body(katmai())
                .post("/api/v1/submissions")
                .path("id");
        Scripted.send("contributor", id);
        Taxon alder = checklists.current().named("Alnus crispa").orElseThrow();
        try (Tab tab = Browser.desktop().open()) {
            page = tab.visit("/adjudication/" + id).signIn("reviewer").page();
            keys = page.keyboard();
            tab.assertAccessible().screenshot("adjudication");

            moveDeferAndUndo();
            acceptTheConfident();
            searchWithANote();
            decideOneVisit();
            assertThat(Requests.namesThatBlockPublishing(id)).hasSize(open());
            acceptTheRest();
            keys.type("r");
            tabTo("button[value=publish]");
            keys.press("Enter");
            page.getByText("In the archive as").waitFor();

            assertThat(acceptedInDownload("Boletus")).containsOnly("Fungus");
            assertThat(acceptedInDownload("Sedge")).containsOnlyOnce("Carex").contains("Graminoid");
            assertThat(acceptedInDownload("Alnus crispa")).containsOnly(alder.acceptedName());
            tab.visit("/checklist/names/" + alder.code());
            tabTo("#synonym_of");
            pick("aln rub");
            keys.press("Enter");
            page.getByText("now leads to Alnus rubra").waitFor();
            assertThat(acceptedInDownload("Alnus crispa")).containsOnly("Alnus rubra");
        } finally {
            TestArchive.asOperator(
                    () -> editing.edit(alder.code(), NameFields.of(alder).values()));
        }
    }

    private void moveDeferAndUndo() {
        keys.type("jjk");
        inHand("Alnus crispa");
        keys.type("d");
        inHand("Angelica lucida");
        int before = open();
        keys.type("1u");
        page.getByText("Undid the decision on “Angelica lucida”").first().waitFor();
        inHand("Angelica lucida");
        assertThat(open()).isEqualTo(before);
    }

    private void acceptTheConfident() {
        int before = open();
        keys.type("b");
        page.waitForURL("**/confident");
        page.waitForLoadState();
        keys.press("Enter");
        page.locator("#bench").waitFor();
        page.waitForLoadState();
        assertThat(open()).isLessThan(before - 5);
    }

    private void searchWithANote() {
        keys.type("fBoletus\n");
        inHand("Boletus");
        keys.type("nA mushroom\n/");
        pick("fungu");
        inHand("Cicuta maculata");
    }

    private void decideOneVisit() {
        keys.type("fSedge\n");
        inHand("Sedge");
        keys.type("v");
        page.locator("[name=visits]:focus").waitFor();
        keys.type("j /Carex\n");
        page.getByText("“Sedge” is Carex in 1 visit").first().waitFor();
        settled();
    }

    /** Typed ahead, far faster than the answers come. One name was deferred, and is left for last. */
    private void acceptTheRest() {
        keys.type("1".repeat(open() - 1));
        page.getByText("1 deferred").waitFor();
        inHand("Alnus crispa");
        keys.type("1");
        page.getByText("Every name is settled").waitFor();
    }

    private void tabTo(String control) {
        page.locator(control).waitFor();
        page.waitForLoadState();
        for (int presses = 0; presses < 100 && page.locator(control + ":focus").count() == 0; presses++) {
            keys.press("Tab");
        }
        PlaywrightAssertions.assertThat(page.locator(control)).isFocused();
    }

    private void pick(String typed) {
        keys.type(typed);
        page.locator("#name-options [aria-selected=true]").waitFor();
        keys.press("Enter");
    }

    private void inHand(String name) {
        settled();
        PlaywrightAssertions.assertThat(page.locator("#name-in-hand")).hasText(name);
    }

    private void settled() {
        page.locator("#bench:not([aria-busy=true])").waitFor();
    }

    private int open() {
        return Integer.parseInt(
                StringUtils.substringBefore(page.locator("#open-count").innerText(), " "));
    }

    private static List<String> acceptedInDownload(String original) {
        String csv =
                given().get("/tables/vegetation_cover.csv?project=" + PROJECT).asString();
        return CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .filter(row -> row.getField("name_original").equals(original))
                .map(row -> row.getField("name_accepted"))
                .toList();
    }

    /** The survey as a zip, under codes of its own, with the first of each repeated cover row. */
    private static byte[] katmai() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Stream<Path> paths = Files.list(SharedData.path("as-submitted/nps_katmai_2000"));
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path path : paths.toList()) {
                String name = path.getFileName().toString();
                Set<String> seen = new HashSet<>();
                String text = Files.readAllLines(path).stream()
                        .filter(line -> !name.contains("vegetationcover")
                                || seen.add(StringUtils.substringBeforeLast(line, ",")))
                        .collect(joining("\n"))
                        .replace("nps_katmai_2000", PROJECT)
                        .replace("KATM", "CURK")
                        .replace("Landcover Classes", "Keyboard test");
                zip.putNextEntry(new ZipEntry(name));
                zip.write(text.getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
