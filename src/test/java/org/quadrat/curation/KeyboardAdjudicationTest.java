package org.quadrat.curation;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.edition.ChecklistEditing;
import org.quadrat.taxonomy.edition.NameFields;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Download;
import org.quadrat.testing.SampleData;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.Tab;
import org.quadrat.testing.TestArchive;

/** The demo's submission, from the reviewer's screen to its download, with no click. */
@QuarkusTest
class KeyboardAdjudicationTest {
    private static final String PROJECT = "keyboard_brooks_range_2024";

    @Inject
    Checklists checklists;

    @Inject
    ChecklistEditing editing;

    private Page page;
    private Keyboard keys;

    @Test
    void aSubmissionIsAdjudicatedByKeyboardAndItsDownloadFollowsANewSynonymy(@TempDir Path folder) throws IOException {
        TestArchive.withChecklist();
        String id = Scripted.by("contributor")
                .body(survey(folder))
                .post("/api/v1/submissions")
                .path("id");
        Scripted.send("contributor", id);
        Taxon ledum = checklists.current().named("Ledum decumbens").orElseThrow();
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

            assertThat(acceptedInDownload("Dryas sp. (hairy leaves)")).containsOnly("Dryas ajanensis");
            assertThat(acceptedInDownload("unknown cushion moss"))
                    .containsOnlyOnce("Dicranum")
                    .contains("Moss");
            assertThat(acceptedInDownload("Ledum decumbens")).containsOnly(ledum.acceptedName());
            tab.visit("/checklist/names/" + ledum.code());
            tabTo("#synonym_of");
            pick("rho lap");
            keys.press("Enter");
            page.getByText("now leads to Rhododendron lapponicum").waitFor();
            assertThat(acceptedInDownload("Ledum decumbens")).containsOnly("Rhododendron lapponicum");
        } finally {
            TestArchive.asOperator(
                    () -> editing.edit(ledum.code(), NameFields.of(ledum).values()));
        }
    }

    private void moveDeferAndUndo() {
        keys.type("jjk");
        inHand("Carex cf. bigelowii");
        keys.type("d");
        inHand("Carex sp. 1");
        int before = open();
        keys.type("1u");
        page.getByText("Undid the decision on “Carex sp. 1”").first().waitFor();
        inHand("Carex sp. 1");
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
        keys.type("fDryas sp\n");
        inHand("Dryas sp. (hairy leaves)");
        keys.type("nFelted below\n/");
        pick("dryas aja");
        inHand("Salix cf. pulchra");
    }

    private void decideOneVisit() {
        keys.type("funknown cushion moss\n");
        inHand("unknown cushion moss");
        keys.type("v");
        page.locator("[name=visits]:focus").waitFor();
        keys.type("j /Dicranum\n");
        page.getByText("“unknown cushion moss” is Dicranum in 1 visit").first().waitFor();
        settled();
    }

    /** Typed ahead, far faster than the answers come. One name was deferred, and is left for last. */
    private void acceptTheRest() {
        keys.type("1".repeat(open() - 1));
        page.getByText("1 deferred").waitFor();
        inHand("Carex cf. bigelowii");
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
        return Download.of("/tables/vegetation_cover.csv?project=" + PROJECT).rows().stream()
                .filter(row -> row.get("name_original").equals(original))
                .map(row -> row.get("name_accepted"))
                .toList();
    }

    private static byte[] survey(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name :
                    SampleData.copy("submission", "keyboard", folder).toFile().list()) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), zip);
            }
        }
        return bytes.toByteArray();
    }
}
