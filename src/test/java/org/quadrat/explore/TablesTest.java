package org.quadrat.explore;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.StoredTable;
import org.quadrat.archive.query.TableQuery;
import org.quadrat.archive.query.Tables;
import org.quadrat.catalog.Table;
import org.quadrat.tabular.value.Formulas;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class TablesTest {
    private static final String EXAMPLE = "project=example_aleutians_2024";

    @BeforeEach
    void load() {
        TestArchive.withRealData();
    }

    @Test
    void everyTableIsAPageAndAFileWithTheSameColumns() {
        assertThat(Portal.asPublic().page("/tables").select("main a").eachAttr("href"))
                .containsAll(Tables.all().stream()
                        .map(query -> "/tables/" + query.name())
                        .toList());
        for (TableQuery query : Tables.all()) {
            List<String> columns =
                    query.columns().stream().map(QueryColumn::name).toList();
            String path = "/tables/" + query.name();
            assertThat(Portal.asPublic().text(path + ".csv?" + EXAMPLE)).startsWith(String.join(",", columns) + "\r\n");
            assertThat(Portal.asPublic()
                            .page(path + "?limit=1&" + EXAMPLE)
                            .select(".rows th code")
                            .eachText())
                    .as(path)
                    .isEqualTo(columns);
        }
        assertThat(Portal.asPublic().answer("/tables/account.csv").statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vegetation_cover?limit=4&" + EXAMPLE,
                "vegetation_cover?limit=4&sort=-site_visit_code&" + EXAMPLE,
                "vegetation_cover?limit=3&sort=dead_status&" + EXAMPLE,
                "site_visit?limit=2&sort=-observe_date&" + EXAMPLE,
                "soil_metrics?limit=9&sort=conductivity_mus&project=aim_gmt2_2019",
                "soil_metrics?limit=9&sort=-conductivity_mus&columns=ph,site_visit_code&project=aim_gmt2_2019",
                "environment?limit=7&sort=-disturbance&depth_moss_duff_cm.gt=2&project=aim_gmt2_2019",
                "database_schema?limit=10&schema_table.starts=soil_h",
                "database_dictionary?limit=10&field.eq=moisture&field.eq=drainage&sort=term"
            })
    void pagesInEitherDirectionShowExactlyTheRowsOfTheDownload(String view) {
        List<Document> forward = follow(Portal.asPublic().page("/tables/" + view), "next");
        List<Document> backward = follow(forward.get(forward.size() - 1), "prev");
        Collections.reverse(backward);
        List<List<String>> downloaded =
                Portal.asPublic()
                        .csv(forward.get(0)
                                .selectFirst("a:containsOwn(Download CSV)")
                                .attr("href"))
                        .stream()
                        .map(row -> row.values().stream().map(Formulas::unguard).toList())
                        .toList();

        assertThat(forward).hasSizeGreaterThan(1);
        assertThat(cells(forward)).isEqualTo(downloaded);
        assertThat(cells(backward)).isEqualTo(downloaded);
    }

    @Test
    void sortsNumbersAsNumbersWithEmptyCellsLast() {
        String address = "/tables/soil_metrics.csv?" + EXAMPLE + "&sort=";

        assertThat(Portal.asPublic().column(address + "conductivity_mus", "conductivity_mus"))
                .containsExactly("40", "55.5", "62", "");
        assertThat(Portal.asPublic().column(address + "-temperature_deg_c", "temperature_deg_c"))
                .containsExactly("11.4", "9.1", "6", "-0.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            soil_metrics     | ph.gte=5.25&ph.lt=5.9                      | 2
            soil_metrics     | ph.eq=5.250&ph.eq=4.6                      | 2
            soil_metrics     | conductivity_mus.ne=40&conductivity_mus.ne=62 | 2
            soil_metrics     | conductivity_mus.empty=true                | 1
            soil_metrics     | water_measurement.eq=TRUE                  | 1
            site_visit       | observe_date.gt=2024-07-16                 | 1
            site_visit       | observe_date.starts=2023-08                | 2
            site             | site_code.eq=7                             | 1
            vegetation_cover | name_accepted.contains=MOLLIS              | 2
            vegetation_cover | name_original.contains=%25                 | 0
            vegetation_cover | name_original.ne=O%27Brien+:sel1+%241      | 13
            vegetation_cover | taxon=Salix&min_cover=15&near=-147,64,500  | 2
            """)
    void filtersOnAnyColumnAndShowsSqlThatFindsTheSameRows(String table, String filter, int rows) throws SQLException {
        String query = "?" + EXAMPLE + "&" + filter;
        String sql = Portal.asPublic()
                .page("/tables/" + table + query)
                .select("[data-copy=SQL]")
                .text();

        assertThat(Portal.asPublic().csv("/tables/" + table + ".csv" + query)).hasSize(rows);
        try (Connection connection = LocalServices.database().asPublic();
                ResultSet found = connection
                        .createStatement()
                        .executeQuery("SELECT count(*) FROM (" + sql.replaceFirst(";$", "") + ") AS shown")) {
            found.next();
            assertThat(found.getInt(1)).isEqualTo(rows);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            site?sort=height                   | sort cannot be “height”
            site?sort=site_code&sort=h_datum   | sort is given more than once
            site?columns=site_code,geom        | columns cannot be “geom”
            site?limit=0                       | limit cannot be “0”
            site?cursor=abc                    | cursor cannot be “abc”
            site?cursor=bnVsbA                 | cursor cannot be
            site?ph.eq=7                       | “ph.eq” is not a parameter
            site.csv?latitude_dd.gt=north      | latitude_dd.gt cannot be “north”
            site_visit.csv?observe_date.lt=May | observe_date.lt cannot be “May”
            site.csv?missing=NA                | missing cannot be “NA”
            site.csv?bom=1                     | bom cannot be “1”
            """)
    void namesWhatItRefuses(String view, String reason) {
        assertThat(Portal.asPublic().refusal("/tables/" + view)).contains(reason);
    }

    @Test
    void refusesACursorOfAnotherOrderOrWithAValueOfTheWrongType() {
        String next = Portal.asPublic()
                .page("/tables/site?sort=latitude_dd")
                .selectFirst("a[rel~=next]")
                .attr("href");
        String cursor = StringUtils.substringAfter(next, "cursor=");
        String altered =
                new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8).replace("[\"", "[\"x");

        assertThat(Portal.asPublic().refusal("/tables/site?cursor=" + cursor)).contains("cursor cannot be");
        assertThat(Portal.asPublic()
                        .refusal(next.replace(
                                cursor,
                                Base64.getUrlEncoder().encodeToString(altered.getBytes(StandardCharsets.UTF_8)))))
                .contains("cursor cannot be");
    }

    @Test
    void writesTheSentinelTheMarkAndGuardedFormulasButNeverTouchesNumbers() {
        assertThat(
                        Portal.asPublic()
                                .text(
                                        "/tables/environment.csv?site=ATTU-01&missing=-999&bom=true&columns=depth_water_cm,restrictive_type,surface_water"))
                .isEqualTo("\uFEFFdepth_water_cm,restrictive_type,surface_water\r\n-999,,FALSE\r\n");
        assertThat(Portal.asPublic().text("/tables/vegetation_cover.csv?" + EXAMPLE))
                .contains(",'=unknown forb,", ",-999,Picea mariana");
    }

    @Test
    void theLinesOfRFetchTheRowsShownAndKeepCodesAsText() {
        String lines = Portal.asPublic()
                .page("/tables/site?sort=-latitude_dd&latitude_dd.gt=60&" + EXAMPLE)
                .selectFirst("[data-copy^=R]")
                .wholeText();

        assertThat(Outcome.of(new ProcessBuilder(
                                "Rscript", "-e", lines.replace("\n", " "), "-e", "cat(site$site_code)"))
                        .orThrow()
                        .out())
                .isEqualTo("007 7");
    }

    @Test
    void theDiagramHasEveryLinkThatTheDatabaseHasBetweenItsTables() {
        Map<String, String> stored =
                Portal.asPublic().csv("/tables/database_schema.csv?link_table.empty=false").stream()
                        .collect(Collectors.toMap(
                                row -> row.get("schema_table") + "." + row.get("field"), row -> row.get("link_table")));
        Map<String, String> drawn = new HashMap<>();
        Stream.concat(Stream.of(Table.values()).map(StoredTable::of), StoredTable.checklist().stream())
                .forEach(table -> table.columns().stream()
                        .filter(column -> column.target() != null)
                        .forEach(column -> drawn.put(table.name() + "." + column.name(), column.target())));
        Document page = Portal.asPublic().page("/schema");

        assertThat(stored).containsAllEntriesOf(drawn);
        assertThat(page.select(".diagram .link")).hasSize(drawn.size()).hasSize(18);
        assertThat(page.select(".diagram .title")).hasSize(16);
    }

    @Test
    void theDictionaryDefinesEachTermOfAList() {
        assertThat(Portal.asPublic()
                        .page("/dictionary")
                        .select("#drainage + table tbody tr")
                        .eachText())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(Portal.asPublic().csv("/tables/drainage.csv").stream()
                        .map(row -> row.get("drainage") + " " + row.get("definition"))
                        .toList());
    }

    private static List<Document> follow(Document first, String relation) {
        List<Document> pages = new ArrayList<>(List.of(first));
        for (Element link; (link = pages.get(pages.size() - 1).selectFirst("a[rel~=" + relation + "]")) != null; ) {
            pages.add(Portal.asPublic().page(link.attr("href")));
        }
        return pages;
    }

    private static List<List<String>> cells(List<Document> pages) {
        pages.forEach(page -> page.select(".rows .tag").remove());
        return pages.stream()
                .flatMap(page -> page.select(".rows tbody tr").stream())
                .map(row -> row.children().stream().map(Element::text).toList())
                .toList();
    }
}
