package org.quadrat.web.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Pages.facts;
import static org.quadrat.testing.Pages.links;
import static org.quadrat.testing.Pages.page;
import static org.quadrat.testing.Pages.pageAs;
import static org.quadrat.testing.Pages.texts;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SitePageTest {
    @BeforeEach
    void load() {
        OddPlots.load();
    }

    @Test
    void codesThatLookAlikeAreDifferentSites() {
        assertThat(links(page("/sites/042"), "#visits th"))
                .containsExactly("/visits/042_20210709", "/visits/042_20220712");
        assertThat(links(page("/sites/42"), "#visits th")).containsExactly("/visits/42_20220718");
        assertThat(page("/sites/42").select("#comparison")).isEmpty();
    }

    @Test
    void aRevisitedSiteComparesItsVisits() {
        assertThat(texts(page(OddPlots.REVISITED), ".side-by-side tbody tr:not(.habit)"))
                .containsExactly(
                        "Lobelia dortmanna 10 absent",
                        "Subularia aquatica ssp. americana trace ·not recorded",
                        "Isoetes maritima 30 10");
        assertThat(texts(page("/sites/042"), "#circumstances tr")).contains("Homogeneous yes no");
    }

    @Test
    void aGeneralisedPositionIsLabelledAndMembersSeeTheTrueOne() {
        for (String path : List.of("/sites/REC-ORCHID", "/visits/REC-ORCHID_20200703")) {
            assertThat(page(path).select("#generalised").text()).contains("Generalised position", "10 km");
            assertThat(page(path).html()).doesNotContain("612345", "912345");
            Document members = pageAs("contributor", path);
            assertThat(members.select("#generalised").text()).contains("true position");
            assertThat(facts(members, "#plot")).containsEntry("Latitude", "58.612345° N");
        }
    }

    @Test
    void aSiteWithNoVisitAndNoNeighbourSaysSo() {
        assertThat(page("/sites/REC-UNVISITED").text())
                .contains("No visit to this site", "No other site lies within 50 km");
    }

    @Test
    void eachRoleIsOfferedWhatItMayDo() {
        String revisit = "/submissions/revisit?site=REC%20A%2F1%20%232";
        String privacy = OddPlots.REVISITED + "/privacy";

        assertThat(links(page(OddPlots.REVISITED), ".actions")).doesNotContain(revisit, privacy);
        assertThat(links(pageAs("outsider", OddPlots.REVISITED), ".actions"))
                .contains(revisit)
                .doesNotContain(privacy);
        assertThat(links(pageAs("manager", OddPlots.REVISITED), ".actions")).contains(revisit, privacy);
        assertThat(links(pageAs("reviewer", OddPlots.REVISITED), ".actions")).contains(privacy);
    }
}
