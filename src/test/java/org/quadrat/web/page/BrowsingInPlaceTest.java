package org.quadrat.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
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

/** Filters, sorting and paging change the public's pages without loading them again. */
@QuarkusTest
class BrowsingInPlaceTest {
    private static final String COVER = "/tables/vegetation_cover?project=inplace";
    private static final String COVER_CELLS = ".rows td.number";
    private static boolean published;

    @BeforeEach
    void publish() {
        TestArchive.withChecklist();
        if (!published) {
            Scripted.publish(
                    new InventedPlots("inplace")
                            .only(Table.PROJECT, Table.SITE, Table.SITE_VISIT, Table.VEGETATION_COVER),
                    "");
            published = true;
        }
    }

    @Test
    void aTableIsSortedPagedAndFilteredWithItsAddressAndFocus() {
        try (Tab tab = Browser.desktop().open()) {
            Page page = tab.visit(COVER + "&columns=name_original,cover_percent&limit=1")
                    .page();
            WatchedTab watched = new WatchedTab(tab);

            page.locator("th > a:has-text('Cover')").press("Enter");
            assertThat(page).hasURL(Pattern.compile("sort=cover_percent"));
            assertThat(page.locator("th > a:has-text('Cover')")).isFocused();
            assertThat(watched.announcement()).containsText("Sorted by Cover, ascending");

            watched.aheadOfTheAnswer("**/tables/**", () -> {
                watched.link("Next").click();
                watched.link("Next").click();
            });
            assertThat(page.locator(COVER_CELLS)).hasText("40");

            page.getByLabel("Rows where").selectOption("cover_percent");
            page.getByLabel("Value").fill("12.5");
            page.getByLabel("Value").press("Enter");
            assertThat(page.locator(COVER_CELLS)).hasText("12.5");
            assertThat(page.getByLabel("Value")).isFocused();

            page.locator("#column-choice summary").click();
            page.locator("[name=columns][value=name_original]").uncheck();
            watched.button("Show these columns").click();
            assertThat(page.locator(".rows td")).hasCount(1);
            assertThat(watched.button("Show these columns")).isFocused();
            assertThat(watched.button("Copy SQL")).isVisible();
            watched.assertNoPageLoad();
            Assertions.assertThat(page.waitForDownload(watched.link("Download CSV")::click)
                            .suggestedFilename())
                    .endsWith(".csv");

            page.goBack();
            assertThat(page.locator(".rows td")).hasCount(2);
            page.goForward();
            assertThat(page.locator(".rows td")).hasCount(1);
            Assertions.assertThat((String) page.evaluate("JSON.stringify([sessionStorage, localStorage])"))
                    .doesNotContain("Empetrum");
        }
    }

    @Test
    void onAPhoneNextStaysWhereItWasAndTheFocusFollowsTheView() {
        try (Tab tab = Browser.phone().open()) {
            Page page = tab.visit("/tables/taxonomy?limit=25").page();
            Locator upperNext = page.locator("#pages [rel~=next]");
            double left = upperNext.boundingBox().x;

            page.locator("#pages-below [rel~=next]").press("Enter");

            assertThat(page.locator("#pages [rel~=prev]")).isInViewport();
            assertThat(page.locator("#pages")).isFocused();
            Assertions.assertThat(upperNext.boundingBox().x).isEqualTo(left);
            tab.screenshot("table-page-two");
        }
    }

    @Test
    void applyingAFilterFarDownThePanelBringsItsResultIntoView() {
        try (Tab tab = Browser.phone().open()) {
            Page page = tab.visit("/export?project=inplace").page();
            WatchedTab watched = new WatchedTab(tab);
            watched.button("Filter visits").click();
            page.locator("#filter-to-1").fill("2019-07-14");
            page.locator("#filters summary").last().scrollIntoViewIfNeeded();

            watched.button("Apply filters").click();

            assertThat(page).hasURL(Pattern.compile("to=2019-07-14"));
            assertThat(watched.button("Filter visits")).isInViewport();
        }
    }

    @Test
    void theMapFollowsTheSelectionAndIsAliveAfterGoingBack() {
        try (Tab tab = Browser.desktop().open().allowingError("status of 400")) {
            Page page = tab.visit("/map?project=inplace&from=2019").page();
            WatchedTab watched = new WatchedTab(tab);

            watched.button("Filter visits").click();
            page.locator("#filter-to-1").fill("soon");
            watched.button("Apply filters").click();
            assertThat(page.locator("#filters [role=alert]")).isFocused();
            assertThat(page).hasTitle(Pattern.compile("^Map"));

            page.locator("#filter-to-1").fill("2019-07-14");
            watched.button("Apply filters").click();
            assertThat(page.locator("#in-view-list button")).hasText(new String[] {"inplace-A"});
            assertThat(watched.announcement()).containsText("1 visit at 1 site");
            assertThat(watched.link("Tables")).hasAttribute("href", Pattern.compile("to=2019-07-14"));

            watched.aheadOfTheAnswer("**/map?*", () -> {
                watched.link("Remove To").click();
                watched.link("Remove From").click();
            });
            assertThat(page).hasURL(Pattern.compile("/map\\?project=inplace(#.*)?$"));
            assertThat(page.locator("#selection")).isFocused();
            watched.assertNoPageLoad();

            page.goBack();
            assertThat(watched.link("Remove From")).isVisible();
            watched.button("inplace-B").click();
            assertThat(page.locator(".popup")).containsText("15 Jul 2019");
        }
    }

    @Test
    void aLostConnectionAndAProxysErrorAreToldAndChangeNothing() {
        try (Tab tab = Browser.desktop().open().allowingError("Console: ")) {
            Page page = tab.visit(COVER).page();
            Page.RouteOptions once = new Page.RouteOptions().setTimes(1);
            WatchedTab watched = new WatchedTab(tab);

            page.route("**/tables/**", Route::abort, once);
            watched.link("Clear all").click();
            assertThat(page.locator("#request-failure:visible")).containsText("could not be reached");
            page.locator("#request-failure").click();

            page.route("**/tables/**", route -> route.fulfill(new Route.FulfillOptions().setStatus(502)), once);
            watched.link("Clear all").click();
            assertThat(page.locator("#request-failure:visible")).containsText("could not be reached");
            assertThat(page).hasURL(COVER);
            assertThat(page.locator(COVER_CELLS)).hasCount(3);
        }
    }

    @Test
    void theSameLinksWorkWithoutAScript() {
        try (Tab tab = Browser.phone().withoutJavaScript().open()) {
            Page page = tab.visit(COVER + "&from=2019-07-15&sort=cover_percent&limit=2")
                    .page();
            WatchedTab watched = new WatchedTab(tab);

            watched.link("Remove From").click();
            watched.link("Next").click();

            assertThat(page.locator(COVER_CELLS)).hasText("40");
        }
    }
}
