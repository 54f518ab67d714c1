package org.quadrat.submission.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.catalog.Table;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.publish.OperatorImport;
import org.quadrat.submission.reading.CrossTable;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.Role;
import org.quadrat.submission.reading.Targets;
import org.quadrat.submission.upload.AppliedRecipe;
import org.quadrat.submission.upload.RecipeReader;
import org.quadrat.testing.CrewUpload;
import org.quadrat.testing.Download;
import org.quadrat.testing.Outcome;
import org.quadrat.testing.Scripted;
import org.quadrat.testing.TestArchive;

/** Recipes as data: corrected, refused, remembered, and given on the command line. All plots here are invented. */
@QuarkusTest
class RecipesTest {
    private static final String ACCEPT = "accept=proposed";

    @BeforeEach
    void load() {
        TestArchive.withChecklist();
        CrewUpload.forgetEarlierRecipes();
    }

    /** Two columns could be the cover, and the proposal takes the first. */
    private static String sheet(String plot, int year, String form) {
        return """
                Stand,Date,Lat,Long,Species,First guess %3$s,Agreed,Moisture
                %1$s-1,%2$d-07-14,64.1001,-147.1001,Salix pulchra,30,35,soggy
                %1$s-1,%2$d-07-14,64.1001,-147.1001,Betula nana,15,20,soggy
                %1$s-2,%2$d-07-15,64.2002,-147.2002,Salix pulchra,45,50,soggy
                """.formatted(plot, year, form);
    }

    private static String corrected(String recipe) {
        return recipe.replace("\"6\" : \"own_record\"", "\"6\" : \"vegetation_cover.cover_percent\"")
                .replace("\"5\" : \"vegetation_cover.cover_percent\"", "\"5\" : \"own_record\"");
    }

    private static Response put(CrewUpload upload, String recipe, String query) {
        return Scripted.by("contributor")
                .contentType("application/json")
                .body(recipe)
                .put(CrewUpload.withQuery(upload.address() + "/recipe", query));
    }

    @Test
    void nextYearsFileFromTheSameCrewNeedsNoCorrection() {
        CrewUpload first = CrewUpload.of("title=Yearly 2019", "2019.csv", sheet("yearly", 2019, "of the year"));
        assertThat(first.answer().<String>path("questions.find { it.id == 'reading' }.text"))
                .contains("“First guess of the year”");
        put(
                        first,
                        corrected(Download.as("contributor", first.address() + "/recipe")
                                .text()),
                        ACCEPT + "&moisture_regime.soggy=hydric&perspective=aerial")
                .then()
                .statusCode(200);
        assertThat(first.covers()).startsWith("yearly-1_20190714|Salix pulchra|35");
        first.publish();

        CrewUpload next = CrewUpload.of(
                "title=Yearly 2020&" + ACCEPT,
                "2020.csv",
                sheet("yearly", 2020, "of the year")
                        + "yearly-3,2020-07-16,64.3003,-147.3003,Betula nana,5,25,soggy\n");
        assertThat(next.errors()).isEmpty();
        assertThat(next.covers()).startsWith("yearly-1_20200714|Salix pulchra|35");
        assertThat(next.rows("environment", "moisture_regime")).containsOnly("hydric");
        assertThat(next.rows("site", "site_code perspective"))
                .as("the published plots are visited again")
                .containsExactly("yearly-3|aerial");
        next.publish();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{",
                "{} {}",
                "{\"sheets\": 3}",
                "{\"sheets\": [null]}",
                "{\"sheets\": [{}]}",
                "{\"answers\": {\"a\": null}}",
                "{\"steps\": []}",
                "{\"sheets\": [{\"name\": \"a\", \"layout\": {\"headerRow\": 1}}]}",
                "{\"sheets\": [{\"name\": \"a\", \"layout\": {\"conventions\": {}, \"columns\": {\"0\": \"site.colour\"}}}]}",
                "{\"sheets\": [{\"name\": \"a\", \"layout\": {\"conventions\": {}, \"columns\": {\"2000000000\": \"plot\"}}}]}",
                "{\"sheets\": [{\"name\": \"a\", \"layout\": {\"conventions\": {}, \"crossTable\": {}}}]}",
                "{\"sheets\": [{\"name\": \"a\", \"layout\": {\"conventions\": {\"belowOnePercent\": 1e999999999}}}]}"
            })
    void aMalformedRecipeGetsAFinding(String json) throws IOException {
        assertThat(RecipeJson.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "recipe")
                        .findings())
                .extracting(Finding::problem)
                .containsExactly(Problem.INVALID_RECIPE);
    }

    @Test
    void aRecipeWithAnyTargetsInAnyPlacesIsReadOrRefusedButNeverFails(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), sheet("any", 2019, ""));
        List<String> targets = Stream.concat(
                        Stream.of(Role.values()).map(Role::target),
                        Stream.of(Table.values())
                                .flatMap(table -> Targets.in(table).stream().limit(6)))
                .toList();
        List<String> usual = List.of(
                "plot",
                Targets.DATE,
                Targets.LATITUDE,
                Targets.LONGITUDE,
                Targets.NAME,
                Targets.COVER,
                "own_record",
                "own_visit");
        Random random = new Random(15);
        for (int round = 0; round < 150; round++) {
            Map<Integer, String> columns = new TreeMap<>();
            IntStream.range(0, 10)
                    .filter(column -> random.nextInt(6) > 0)
                    .forEach(column -> columns.put(
                            column,
                            column < usual.size() && random.nextInt(3) > 0
                                    ? usual.get(column)
                                    : targets.get(random.nextInt(
                                            random.nextBoolean() ? Role.values().length : targets.size()))));
            CrossTable cross = random.nextInt(3) > 0
                    ? null
                    : new CrossTable(
                            CrossTable.Orientation.values()[random.nextInt(2)],
                            null,
                            Map.of("any-2", targets.get(random.nextInt(targets.size()))));
            Layout layout = new Layout(
                    null,
                    null,
                    random.nextInt(3),
                    null,
                    false,
                    columns,
                    Map.of(targets.get(random.nextInt(targets.size())), "7"),
                    cross,
                    Conventions.UNSETTLED);
            Report report = TestArchive.asOperator(() -> {
                try (AppliedRecipe applied = reader.read(
                        file, new Recipe(List.of(new SheetRecipe("a.csv", List.of(), layout)), Map.of()), true)) {
                    return importer.validate(applied.draft(), new OperatorImport.Options(false, false, false));
                }
            });
            assertThat(report.hasErrors() || !report.rows().isEmpty())
                    .as(layout.toString())
                    .isTrue();
        }
    }

    @Inject
    RecipeReader reader;

    @Inject
    OperatorImport importer;

    @Test
    void theApiRefusesAMalformedRecipeAndKeepsTheOldOne() {
        CrewUpload upload = CrewUpload.of(ACCEPT, "a.csv", sheet("refused", 2019, "kept"));
        Response answer = put(upload, "{\"sheets\": 3}", "");
        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.<List<String>>path("findings.code")).containsExactly("invalid_recipe");
        assertThat(upload.covers()).hasSize(3);
    }

    @Test
    void anEditOutlivesAnAnswerAndIsReportedWhenItsRowIsGone() {
        CrewUpload upload = CrewUpload.of(
                "",
                "a.csv",
                "Plot,Date,Lat,Long,Species,Cover\nedited,2019-07-14,64.1001,-147.1001,Salix pulchra,300\nedited,2019-07-14,64.1001,-147.1001,Betula nana,15\n");
        Scripted.by("contributor")
                .formParams(Map.of(
                        "problem",
                        "out_of_range",
                        "table",
                        "vegetation_cover",
                        "column",
                        "cover_percent",
                        "value",
                        "300",
                        "fix",
                        "replace",
                        "replacement",
                        "30"))
                .post("/submissions/" + upload.id() + "/fixes");
        assertThat(upload.answer(ACCEPT).errors()).isEmpty();
        assertThat(upload.answer("cover_type=top canopy cover").rows("vegetation_cover", "cover_type cover_percent"))
                .containsExactly("top canopy cover|30", "top canopy cover|15");
        assertThat(upload.answer("site_codes=prefixed").answer().<List<String>>path("findings.code"))
                .contains("edits_lost", "out_of_range");
    }

    @Test
    void theCommandLineWritesARecipeAndImportsByIt(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("by_command.csv"), sheet("command", 2019, "by command"))
                .toString();
        Path recipe = folder.resolve("recipe.json");
        Outcome proposed = TestArchive.command("validate", file, "--write-recipe", recipe.toString());
        assertThat(proposed.status()).isEqualTo(1);
        assertThat(proposed.out())
                .contains("question perspective: From where were the plots read?", "Proposed: ground");

        Files.writeString(recipe, corrected(Files.readString(recipe)));
        Outcome imported = TestArchive.command(
                "import", file, "--recipe", recipe.toString(), "--answer", "originator=Example Institute");
        assertThat(imported.status()).as(imported.out()).isZero();
        assertThat(Download.of("/tables/vegetation_cover.csv?project=by_command")
                        .column("cover_percent"))
                .containsExactlyInAnyOrder("35", "20", "50");

        String next = Files.writeString(folder.resolve("later.csv"), sheet("later", 2020, "by command"))
                .toString();
        assertThat(TestArchive.command("validate", next, "--accept-proposed").status())
                .isZero();
        assertThat(TestArchive.command("validate", next, "--recipe", next).err())
                .contains("invalid_recipe");
    }
}
