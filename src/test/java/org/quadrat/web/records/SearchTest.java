package org.quadrat.web.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Pages.links;
import static org.quadrat.testing.Pages.page;
import static org.quadrat.testing.Pages.pageAs;
import static org.quadrat.testing.Pages.texts;
import static org.quadrat.testing.Scripted.answer;

import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.testing.Download;
import org.quadrat.text.Urls;

@QuarkusTest
class SearchTest {
    @BeforeEach
    void load() {
        OddPlots.load();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            salix PULCHRA,       names,    /taxa/salpul
            Salix pulcra,        names,    /taxa/salpul
            Salix pulchra Cham., names,    /taxa/salpul
            salpul,              names,    /taxa/salpul
            Isoëtes maritima,    names,    /taxa/isomar
            Elymus mollis,       names,    /taxa/elymol
            isoetacae,           names,    /taxa?family=Isoetaceae
            nandu LAKES,         projects, /projects/rec%2Fodd%20%231
            sample_western_1998, projects, /projects/sample_western_1998
            Southcetnral,        projects, /projects/sample_southcentral_2023
            kiska 1,             sites,    /sites/KISKA-1
            KIKSA-1,             sites,    /sites/KISKA-1
            042,                 sites,    /sites/042
            42,                  sites,    /sites/42
            rec-n,               sites,    /sites/R%C3%89C-%C3%91%3B%3F%25%2B
            orchid_2020,         visits,   /visits/REC-ORCHID_20200703
            GARELOI-1_20210181,  visits,   /visits/GARELOI-1_20210811
            """)
    void theBestResultComesFirstThroughCaseDiacriticsAndSlips(String typed, String kind, String address) {
        assertThat(links(page("/search?q=" + Urls.encode(typed)), "#" + kind)).startsWith(address);
    }

    @Test
    void hiddenRecordsAreFoundOnlyByMembers() {
        assertThat(page("/search?q=veiled").select("#projects, #sites, #visits"))
                .isEmpty();
        assertThat(links(pageAs("contributor", "/search?q=veiled"), ".results"))
                .contains("/projects/rec_hidden", "/sites/REC-VEILED", "/visits/REC-VEILED_20200704");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%", "_", "\\", "'); --", "<img src=x onerror=y>", "{qqz}"})
    void whateverIsTypedStaysText(String typed) {
        Document page = page("/search?q=" + Urls.encode(typed));

        assertThat(page.select("main input[name=q]").val()).isEqualTo(typed);
        assertThat(page.select("main img, #sites, #visits")).isEmpty();
    }

    @Test
    void anEmptySearchExplainsItselfAndAnEndlessOneIsRefused() {
        assertThat(page("/search").text()).contains("Type a plant's name");
        assertThat(answer("/search?q=" + "a".repeat(251)).statusCode()).isEqualTo(400);
    }

    @Test
    void theSitemapListsPublicRecordsOnlyWhoeverAsks() {
        String xml = Download.as("admin", "/sitemap.xml").text();

        assertThat(texts(Jsoup.parse(xml, Parser.xmlParser()), "urlset > url > loc"))
                .map(address -> URI.create(address).getRawPath())
                .contains("/", OddPlots.PROJECT, OddPlots.REVISITED, OddPlots.FIRST_VISIT, "/taxa/salpul")
                .doesNotContain("/projects/rec_hidden", "/sites/REC-VEILED", "/taxa/elymol");
        assertThat(answer("/robots.txt").asString()).containsPattern("Sitemap: http://\\S+/sitemap.xml");
    }
}
