package org.quadrat.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.quadrat.access.routes.Plots;
import org.quadrat.archive.privacy.FreeText;
import org.quadrat.archive.privacy.Withholding;
import org.quadrat.catalog.Table;
import org.quadrat.testing.Download;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.Pages;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

/** Who sees the rows that can give a place away. */
@QuarkusTest
class DetailPrivacyTest {
    private static final List<Table> HIDDEN = Table.where(Table::givesPlaceAway).stream()
            .filter(new InventedPlots("any").withEveryTable().tables()::contains)
            .toList();

    @Inject
    Withholding withholding;

    @Test
    void atAGeneralisedSiteTheyAreForInsidersUntilReleasedAndCoordinatesStaySo() {
        String code = "details_released";
        Plots.publish(new InventedPlots(code).withEveryTable());
        assertThat(openTables(code)).isEqualTo(HIDDEN);
        assertThat(fieldsOfTheSite("outsider", code)).containsExactly("fence_m", "utm");

        generalise(code + "-A");
        assertThat(openTables(code)).isEmpty();
        assertThat(fieldsOfTheSite("contributor", code)).containsExactly("fence_m", "utm");
        assertThat(Download.of("/tables/stem.csv?project=" + code).rows()).hasSize(1);
        for (String filter : List.of("range=elevation_m,0,", "field=" + code + ".browse,heavy")) {
            String visits = "/tables/site_visit.csv?project=" + code + "&" + filter;
            assertThat(Download.as("contributor", visits).rows()).hasSize(1);
            assertThat(Download.of(visits).rows()).isEmpty();
        }

        choose(code, "released");
        assertThat(openTables(code)).isEqualTo(HIDDEN);
        assertThat(fieldsOfTheSite("outsider", code)).containsExactly("fence_m");

        String snapshot = Scripted.by("manager")
                .post("/api/v1/snapshots?title=Released&project=" + code)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        assertThat(Pages.links(Pages.pageAs("admin", "/admin/snapshots"), "#affected"))
                .doesNotContain("/snapshots/" + snapshot);
        choose(code, "insiders");
        assertThat(openTables(code)).isEmpty();
        assertThat(Pages.links(Pages.pageAs("admin", "/admin/snapshots"), "#affected"))
                .contains("/snapshots/" + snapshot);
    }

    @Test
    void anExactSubplotDoesNotNameItsGeneralisedParent() {
        String code = "details_parent";
        Plots.publish(
                new InventedPlots(code).withEveryTable().set(Table.SITE_DETAIL, 0, "parent_site_code", code + "-B"));
        generalise(code + "-B");

        assertThat(openTables(code)).doesNotContain(Table.SITE_DETAIL).contains(Table.SITE_VALUE);
    }

    @Test
    void aWithheldNameClosesThemEvenAtAnExactSiteAndThroughARevision() {
        String code = "details_withheld";
        InventedPlots plots = new InventedPlots(code)
                .withEveryTable()
                .set(Table.VOUCHER, 0, "name_original", "willow by the hut")
                .set(Table.VOUCHER, 0, "name_adjudicated", Plots.TAXON);
        List<FreeText.Key> name = List.of(new FreeText.Key(code, "name_original", "willow by the hut"));
        Plots.publish(plots);

        TestArchive.as("manager", () -> {
            withholding.change(name, List.of());
            return null;
        });
        assertThat(openTables(code)).isEmpty();
        Plots.publish(plots);
        assertThat(openTables(code)).isEmpty();
        assertThat(Download.as("contributor", "/tables/voucher.csv?project=" + code)
                        .column("name_original"))
                .containsExactly("willow by the hut");

        TestArchive.as("manager", () -> {
            withholding.change(List.of(), name);
            return null;
        });
        assertThat(openTables(code)).isEqualTo(HIDDEN);
    }

    private static void choose(String project, String audience) {
        Scripted.by("manager")
                .formParam("details", audience)
                .post("/projects/" + project + "/settings/details")
                .then()
                .statusCode(303);
    }

    private static void generalise(String site) {
        Scripted.by("manager")
                .formParam("km", 10)
                .post("/sites/" + site + "/privacy")
                .then()
                .statusCode(303);
    }

    private static List<String> fieldsOfTheSite(String account, String project) {
        return Download.as(account, "/tables/site_value.csv?project=" + project).column("field");
    }

    /** Those of which the public gets rows. The portal and the SQL role must agree. */
    private static List<Table> openTables(String project) {
        List<Table> inPortal = HIDDEN.stream()
                .filter(table -> !Download.of("/tables/" + table.tableName() + ".csv?project=" + project)
                        .rows()
                        .isEmpty())
                .toList();
        try (Handle handle =
                Jdbi.create(() -> LocalServices.database().asPublic()).open()) {
            assertThat(HIDDEN)
                    .filteredOn(table -> handle.select(
                                    "SELECT EXISTS (SELECT FROM query.%s WHERE starts_with(%s, ?))"
                                            .formatted(table.tableName(), table.codeField()),
                                    project)
                            .mapTo(Boolean.class)
                            .one())
                    .isEqualTo(inPortal);
        }
        return inPortal;
    }
}
