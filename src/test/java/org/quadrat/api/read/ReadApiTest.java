package org.quadrat.api.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadrat.testing.Scripted.anonymous;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.archive.query.Tables;
import org.quadrat.exchange.AwkwardProject;
import org.quadrat.testing.Accounts;
import org.quadrat.testing.Download;
import org.quadrat.testing.TestArchive;
import org.quadrat.text.Urls;

@QuarkusTest
class ReadApiTest {
    @Test
    void followingNextGivesTheRowsOfTheCsvOnceEach() {
        TestArchive.withSampleProjects();
        String query =
                "?project=sample_southcentral_2023&taxon=Salix&sort=-cover_percent&columns=site_visit_code,name_original";
        List<Map<String, String>> rows = new ArrayList<>();
        int pages = 0;
        for (String next = "/api/v1/tables/vegetation_cover" + query + "&limit=100"; next != null; pages++) {
            JsonPath page = json(next);
            rows.addAll(page.getList("results"));
            next = page.getString("next");
        }

        assertThat(pages).isGreaterThan(2);
        assertThat(rows)
                .isEqualTo(Download.of("/tables/vegetation_cover.csv" + query).rows());
    }

    @Test
    void everyTableThatIsListedAnswers() {
        assertThat(json("/api/v1/tables").getList("results.url", String.class))
                .hasSameSizeAs(Tables.all())
                .allSatisfy(url ->
                        assertThat(json(url + "?limit=1").getList("results")).hasSizeLessThan(2));
    }

    @Test
    void aRecordComesWithWhatBelongsToIt() {
        AwkwardProject project = AwkwardProject.shared();

        JsonPath visit = json("/api/v1/visits/" + project.rareVisit());
        assertThat(visit.getString("observe_date")).isEqualTo("2019-07-10");
        assertThat(visit.getList("vegetation_cover.name_original")).hasSize(6).contains("007", AwkwardProject.FORMULA);
        assertThat(visit.getList("soil_horizons")).isEmpty();
        assertThat(json("/api/v1/sites/" + Urls.encode(project.longSite())).getList("visits"))
                .hasSize(2);
        assertThat(json("/api/v1/projects/" + project.code()).getInt("size.visits"))
                .isEqualTo(3);
        assertThat(json("/api/v1/taxa/salpul").getString("taxon_name")).isEqualTo("Salix pulchra");
        assertThat(json("/api/v1/organizations/example-institute").getInt("size.projects"))
                .isPositive();
    }

    @Test
    void whatIsHiddenIsMissingUnlessTheTokenSeesIt() {
        String visit = "/api/v1/visits/"
                + AwkwardProject.published("xch_private").makePrivate().rareVisit();

        assertThat(anonymous().get(visit).then().statusCode(404).extract().asString())
                .isEqualTo(anonymous().get(visit + "x").asString());
        assertThat(Download.as("contributor", visit).text()).contains(AwkwardProject.TRUE_LATITUDE);
    }

    @Test
    void anETagHoldsUntilTheAnswerChanges() {
        AwkwardProject project = AwkwardProject.published("xch_tagged");
        String address = "/api/v1/visits/" + project.rareVisit();
        String tag = anonymous().get(address).header("ETag");

        anonymous().header("If-None-Match", tag).get(address).then().statusCode(304);
        project.publish("55");
        anonymous().header("If-None-Match", tag).get(address).then().statusCode(200);
    }

    @Test
    void otherSitesMayReadOnlyAsThePublic() {
        String allowed = "Access-Control-Allow-Origin";
        Supplier<RequestSpecification> foreign = () -> anonymous().header("Origin", "https://maps.example.org");

        assertThat(foreign.get().get("/api/v1/projects").header(allowed)).isEqualTo("*");
        assertThat(foreign.get().get("/api/v1/projects?limit=0").header(allowed))
                .isEqualTo("*");
        assertThat(foreign.get()
                        .header("Access-Control-Request-Method", "GET")
                        .options("/api/v1/sites")
                        .header("Access-Control-Allow-Headers"))
                .isEqualTo("If-None-Match");
        assertThat(foreign.get()
                        .auth()
                        .oauth2(Accounts.token("visitor"))
                        .get("/api/v1/projects")
                        .header(allowed))
                .isNull();
        assertThat(foreign.get()
                        .header("Access-Control-Request-Method", "POST")
                        .options("/api/v1/snapshots")
                        .header(allowed))
                .isNull();
        assertThat(foreign.get().get("/export").header(allowed)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "visits?limit=5001,limit",
        "visits?cursor=nonsense,cursor",
        "sites?utm_source=x,utm_source",
        "tables?project=x,project",
        "snapshots?cursor=x,cursor"
    })
    void aBadParameterIsAProblemDocumentThatNamesIt(String address, String parameter) {
        assertThat(anonymous()
                        .get("/api/v1/" + address)
                        .then()
                        .statusCode(400)
                        .contentType("application/problem+json")
                        .extract()
                        .jsonPath()
                        .getString("detail"))
                .contains(parameter);
    }

    private static JsonPath json(String address) {
        return Download.of(address).json();
    }
}
