package org.quadrat.submission.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.submission.joining.Surroundings;
import org.quadrat.submission.reading.DatasetReader;
import org.quadrat.submission.recipe.Knowledge;
import org.quadrat.submission.recipe.Questions;
import org.quadrat.submission.recipe.Recipe;
import org.quadrat.submission.upload.AppliedRecipe;
import org.quadrat.submission.upload.OpenedUpload;
import org.quadrat.submission.upload.RecipeReader;
import org.quadrat.tabular.FileLimits;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.testing.Download;
import org.quadrat.testing.SampleData;
import org.quadrat.testing.SharedData;
import org.quadrat.testing.TestArchive;

/** How often the proposal reads a crew's files rightly. Set quadrat.styles for more styles of the real projects. */
@QuarkusTest
class CrewStylesTest {
    /** The proposal was worked on with seeds below this. */
    private static final int FIRST_SEED = 10_000;

    @Inject
    RecipeReader reader;

    @TempDir
    Path scratch;

    @Test
    void inventedProjectsAreReadRightlyInMostStyles() throws IOException {
        TestArchive.withChecklist();
        assertMostAreRight(SampleData.projects(), reader.knowledge(), 40);
    }

    @Test
    void realProjectsAreReadRightlyInMostStyles() throws IOException {
        Map<String, String> categories = new HashMap<>();
        Download.read(SharedData.path("akveg-2020/taxonomy.csv")).rows().forEach(name -> {
            categories.put(name.get("taxon_name").toLowerCase(Locale.ROOT), name.get("taxon_category"));
            categories.put(name.get("taxon_code"), name.get("taxon_category"));
        });
        Knowledge archive = reader.knowledge();
        assertMostAreRight(
                SharedData.path("akveg-2020/projects"),
                new Knowledge(
                        name -> Optional.ofNullable(categories.get(name.toLowerCase(Locale.ROOT))),
                        archive.terms(),
                        archive.scales(),
                        archive.region()),
                Integer.getInteger("quadrat.styles", 100));
    }

    private void assertMostAreRight(Path projects, Knowledge knowledge, int styles) throws IOException {
        AppliedRecipe.Context context = new AppliedRecipe.Context(
                knowledge,
                new Surroundings("Styles", "", "", List.of(), codes -> Map.of()),
                List.of(),
                FileLimits.DEFAULT);
        StyleTrial trial;
        try (Stream<Path> folders = Files.list(projects)) {
            trial = new StyleTrial(
                    folders.sorted().map(Survey::of).toList(),
                    (folder, accept) -> AppliedRecipe.to(
                            List.of(new OpenedUpload(
                                    new ScratchFolder(),
                                    new DatasetReader(FileLimits.DEFAULT).read(folder),
                                    null,
                                    List.of(),
                                    List.of())),
                            Recipe.EMPTY,
                            new Questions(Map.of(), accept),
                            context));
        }
        List<StyleTrial.Result> wrong = IntStream.range(FIRST_SEED, FIRST_SEED + styles)
                .mapToObj(seed -> trial.run(seed, scratch))
                .filter(result -> result.verdict() != StyleTrial.Verdict.RIGHT)
                .toList();
        System.out.printf("%s: %d of %d styles read rightly%n", projects.getFileName(), styles - wrong.size(), styles);

        assertThat(wrong)
                .noneMatch(result -> result.verdict() == StyleTrial.Verdict.UNNOTICED)
                .hasSizeLessThanOrEqualTo(styles / 20);
    }
}
