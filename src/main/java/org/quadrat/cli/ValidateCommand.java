package org.quadrat.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.finding.FindingRecord;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.publish.OperatorImport;
import org.quadrat.submission.recipe.OpenQuestion;
import org.quadrat.submission.recipe.Question;
import org.quadrat.submission.recipe.RecipeJson;
import org.quadrat.submission.upload.AppliedRecipe;
import org.quadrat.submission.upload.RecipeReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Dependent
@Command(
        name = "validate",
        description = "Prints the findings for datasets, and stores nothing. Exits 1 if there is an error.")
class ValidateCommand implements Callable<Integer> {
    public record Outcome(String dataset, int errors, int warnings, List<OpenQuestion> questions) {}

    public record Outcomes(int errors, int warnings, List<Outcome> datasets, List<FindingRecord> findings) {}

    @Inject
    OperatorImport importer;

    @Inject
    RecipeReader reader;

    @Inject
    ObjectMapper mapper;

    @Spec
    CommandSpec spec;

    @Mixin
    DatasetPaths input;

    @Mixin
    RecipeOptions recipe;

    @Option(
            names = "--write-recipe",
            paramLabel = "FILE",
            description = "Save how one dataset is proposed to be read, to correct and give to --recipe.")
    @Nullable
    Path recipeToWrite;

    @Option(names = "--json", description = "Print one JSON object: totals, datasets and findings.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        List<Path> datasets = input.datasets();
        if (recipeToWrite != null && datasets.size() > 1) {
            throw new InvalidInput("--write-recipe takes one dataset, and these are " + datasets.size() + ".");
        }
        Function<Path, AppliedRecipe> opening = recipe.opening(reader);
        List<Outcome> outcomes = new ArrayList<>();
        List<FindingRecord> findings = new ArrayList<>();
        for (Path path : datasets) {
            (json ? spec.commandLine().getErr() : out)
                    .printf("[%d/%d] %s%n", outcomes.size() + 1, datasets.size(), path);
            Report report;
            List<Question> open;
            try (AppliedRecipe dataset = opening.apply(path)) {
                report = importer.validate(dataset.draft(), input.options());
                open = dataset.openQuestions();
                if (recipeToWrite != null) {
                    Files.writeString(recipeToWrite, RecipeJson.write(dataset.proposed()));
                }
            }
            outcomes.add(new Outcome(
                    path.toString(),
                    report.findings().errors(),
                    report.findings().warnings(),
                    open.stream().map(OpenQuestion::of).toList()));
            if (json) {
                report.findings().list().stream().map(FindingRecord::of).forEach(findings::add);
            } else {
                FindingsText text = new FindingsText(out, Findings.KEPT_PER_CAUSE, Findings.KEPT_PER_CAUSE);
                text.print(report);
                text.print(report.hasErrors() ? open : List.of());
            }
        }
        int errors = outcomes.stream().mapToInt(Outcome::errors).sum();
        if (json) {
            int warnings = outcomes.stream().mapToInt(Outcome::warnings).sum();
            out.println(mapper.writerWithDefaultPrettyPrinter()
                    .writeValueAsString(new Outcomes(errors, warnings, outcomes, findings)));
        }
        return errors == 0 ? 0 : 1;
    }
}
