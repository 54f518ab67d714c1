package org.quadrat.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.recipe.Recipe;
import org.quadrat.submission.recipe.RecipeJson;
import org.quadrat.submission.upload.AppliedRecipe;
import org.quadrat.submission.upload.RecipeReader;
import picocli.CommandLine.Option;

/** How {@code import} and {@code validate} read a crew's own files. */
final class RecipeOptions {
    @Option(
            names = "--recipe",
            paramLabel = "FILE",
            description = "Read the files by this recipe, as validate --write-recipe saves it.")
    @Nullable
    Path file;

    @Option(
            names = "--accept-proposed",
            description = "Take every proposal for how the files are read, and for what they do not say.")
    boolean acceptProposed;

    @Option(
            names = "--answer",
            paramLabel = "ID=VALUE",
            description = "Answer one of the questions. Repeat it for each.")
    Map<String, String> answers = new LinkedHashMap<>();

    /** @throws InvalidInput if the recipe cannot be used */
    Function<Path, AppliedRecipe> opening(RecipeReader reader) {
        Recipe recipe = (file == null ? Recipe.EMPTY : read(file)).withAnswers(answers);
        return path -> reader.read(path, recipe, acceptProposed);
    }

    private static Recipe read(Path file) {
        try (InputStream json = Files.newInputStream(file)) {
            RecipeJson.Parsed parsed = RecipeJson.read(json, file.toString());
            return Optional.ofNullable(parsed.recipe())
                    .orElseThrow(() -> new InvalidInput(parsed.findings().stream()
                            .map(finding ->
                                    finding.problem().code() + ": " + FindingsText.printable(finding.describe()))
                            .collect(joining("\n"))));
        } catch (IOException unreadable) {
            throw new InvalidInput("The recipe " + file + " does not exist, or may not be read.");
        }
    }
}
