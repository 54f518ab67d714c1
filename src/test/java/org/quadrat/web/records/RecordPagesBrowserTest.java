package org.quadrat.web.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quadrat.testing.Browser;
import org.quadrat.testing.Tab;

@QuarkusTest
class RecordPagesBrowserTest {
    private static final List<String> PAGES = List.of(
            "/",
            "/projects",
            "/projects/all_tables",
            "/sites/042",
            "/visits/042_20210709",
            "/taxa",
            "/taxa?genus=Isoetes",
            "/taxa/salpul",
            "/search?q=rec");

    @BeforeEach
    void load() {
        OddPlots.load();
    }

    @Test
    void everyPageIsAccessibleAndFitsAPhone() {
        try (Tab tab = Browser.desktop().open()) {
            for (String path : PAGES) {
                tab.page().setViewportSize(1280, 900);
                tab.visit(path).assertAccessible();
                tab.page().setViewportSize(375, 740);
                tab.page().waitForFunction("() => document.documentElement.scrollWidth <= innerWidth");
            }
        }
    }

    @Test
    void linksWithAwkwardCodesLeadFromSearchToSiteWithoutScripts() {
        try (Tab tab = Browser.desktop().withoutJavaScript().open()) {
            Page page = tab.visit("/").page();
            page.locator("main input[name=q]").fill("rec a/1");
            page.keyboard().press("Enter");
            page.locator("#visits a").first().click();
            page.locator(".lede a").first().click();

            assertThat(page.getByRole(AriaRole.HEADING).first().innerText()).isEqualToIgnoringWhitespace("REC A/1 #2");
        }
    }
}
