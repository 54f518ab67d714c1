package org.quadrat.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quadrat.catalog.Table;
import org.quadrat.testing.Browser;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.Tab;
import org.quadrat.testing.TestArchive;

/** Forms that change something update their page without loading it again. */
@QuarkusTest
class EditingInPlaceTest {
    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    @Test
    void quickFixesAreEachMadeOnceAndCanBeUndone() {
        String findings = draftWithThreeErrors("inplace_fixes") + "/findings";
        try (Tab tab = Browser.desktop().open()) {
            Page page = tab.visit(findings).signIn("contributor").page();
            WatchedTab watched = new WatchedTab(tab);
            Locator replacements = page.locator("input[name=replacement]");

            watched.aheadOfTheAnswer("**/fixes", () -> {
                replacements.nth(0).fill("41");
                replacements.nth(0).press("Enter");
                replacements.nth(0).press("Enter");
                replacements.nth(1).fill("42");
                replacements.nth(1).press("Enter");
                replacements.nth(2).fill("4");
            });
            assertThat(watched.announcement()).containsText("1 error to fix");
            assertThat(page.locator("#recent-changes li")).hasCount(2);
            assertThat(replacements).hasValue("4");
            assertThat(replacements).isFocused();
            tab.assertAccessible().screenshot("findings-in-place");

            watched.button("Undo").click();
            assertThat(watched.announcement()).containsText(Pattern.compile("Undone.*2 errors to fix"));
            assertThat(page).hasURL(findings);
            watched.assertNoPageLoad();
        }
    }

    @Test
    void aSheetIsReadAnewWhereTheUserStandsAndAnEndedSessionLeadsToSignInAndBack() {
        String draft = draftWithThreeErrors("inplace_sheet");
        try (Tab tab = Browser.desktop().open().allowingError("status of 40")) {
            Page page = tab.visit(draft + "/files").signIn("contributor").page();
            page.getByLabel(Pattern.compile("How it was read: .*vegetation_cover"))
                    .click();
            page.waitForLoadState();
            WatchedTab watched = new WatchedTab(tab);
            Locator apply = page.locator("form[action*='/sheets/'] button");

            page.locator("#layout-cover_scale").selectOption("Classes of my own");
            page.locator("#layout-classes").fill("nonsense");
            apply.click();
            assertThat(page.locator("#request-failure:visible")).containsText("nonsense");
            assertThat(page.locator("#layout-classes")).hasValue("nonsense");

            page.locator("#layout-cover_scale").selectOption("Percent");
            apply.click();
            assertThat(page.locator("#notice .notice")).isInViewport();
            assertThat(apply).isFocused();
            assertThat(apply).isInViewport();
            watched.assertNoPageLoad();

            tab.visit(draft + "/tables/site?after=1");
            page.context().clearCookies();
            watched.link("First rows").click();
            page.locator("#kc-login").waitFor();
            tab.signIn("contributor");
            assertThat(page).hasURL(Pattern.compile(draft + "/tables/site\\??$"));
        }
    }

    @Test
    void aRefusedFormShowsItsErrorsAndAFormOfAnEndedSessionKeepsItsText() {
        try (Tab tab = Browser.desktop().open().allowingError("status of 40")) {
            Page page = tab.visit("/sensitive-taxa").signIn("reviewer").page();
            WatchedTab watched = new WatchedTab(tab);

            page.locator("#name").fill("Nulla planta");
            watched.button("Mark as sensitive").click();
            assertThat(page.locator("main .notice.error")).isFocused();
            assertThat(page.locator("main .notice.error")).isInViewport();

            page.context().clearCookies();
            watched.button("Mark as sensitive").click();
            assertThat(page.locator("#request-failure:visible")).containsText("Your session has ended");
            assertThat(watched.link("Sign in")).hasAttribute("href", "/login?next=%2Fsensitive-taxa");
            assertThat(page.locator("#name")).hasValue("Nulla planta");
            watched.assertNoPageLoad();
        }
    }

    @Test
    void aRedirectToAnotherPageIsLeftToTheBrowserWithItsNotice() {
        String draft = draftWithThreeErrors("inplace_redirect");

        var answer = Scripted.by("contributor")
                .header("HX-Current-URL", "http://localhost" + draft + "/files")
                .formParam("back", "/findings")
                .post(draft + "/check");

        answer.then().statusCode(204).header("HX-Redirect", draft + "/findings");
        Assertions.assertThat(answer.cookie("notice")).startsWith("Checked");
    }

    @Test
    void aFixAndItsUndoWorkWithoutAScript() {
        String findings = draftWithThreeErrors("inplace_plain") + "/findings";
        try (Tab tab = Browser.phone().withoutJavaScript().open()) {
            Page page = tab.visit(findings).signIn("contributor").page();
            WatchedTab watched = new WatchedTab(tab);

            page.locator("input[name=replacement]").first().fill("41");
            watched.button("Use in 1 row").click();
            assertThat(page.locator(".lede")).containsText("2 errors");
            watched.button("Undo").click();
            assertThat(page.locator(".lede")).containsText("3 errors");
        }
    }

    /** Returns the draft's address. */
    private static String draftWithThreeErrors(String code) {
        InventedPlots plots = new InventedPlots(code)
                .only(Table.PROJECT, Table.SITE, Table.SITE_VISIT, Table.VEGETATION_COVER)
                .set(Table.VEGETATION_COVER, 0, "cover_percent", "410")
                .set(Table.VEGETATION_COVER, 1, "cover_percent", "420")
                .set(Table.VEGETATION_COVER, 2, "cover_percent", "430");
        return "/submissions/" + Scripted.upload("contributor", plots, "");
    }
}
