package org.quadrat.cli;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.privacy.FreeTexts;
import org.quadrat.catalog.Table;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.deposit.DepositFolder;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.publish.ImportQueue;
import org.quadrat.submission.publish.OperatorImport;
import org.quadrat.submission.upload.AppliedRecipe;
import org.quadrat.submission.upload.RecipeReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Dependent
@Command(
        name = "import",
        description =
                "Validates datasets and publishes them, trusting name_adjudicated. Each is stored whole or not at all.")
class ImportCommand implements Callable<Integer> {
    private static final int ERRORS_SHOWN_PER_CAUSE = 20;
    private static final int WARNINGS_SHOWN_PER_CAUSE = 1;

    @Inject
    OperatorImport importer;

    @Inject
    RecipeReader reader;

    @Inject
    CurrentViewer current;

    @Inject
    FreeTexts texts;

    @Inject
    DepositRun deposit;

    @Spec
    CommandSpec spec;

    @Mixin
    DatasetPaths input;

    @Mixin
    RecipeOptions recipe;

    @Option(names = "--dry-run", description = "Publish each dataset and roll it back.")
    boolean dryRun;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Optional<DepositFolder> folder =
                input.legacy && input.paths.size() == 1 ? DepositFolder.at(input.paths.get(0)) : Optional.empty();
        if (folder.isPresent()) {
            FindingsText text = new FindingsText(out, ERRORS_SHOWN_PER_CAUSE, WARNINGS_SHOWN_PER_CAUSE);
            return deposit.run(
                    folder.get(),
                    input.options(),
                    dryRun,
                    text,
                    report -> PublicText.print(texts.ofProjects(report.projects()), out));
        }
        List<Path> datasets = input.datasets();
        Map<Table, Integer> stored = new EnumMap<>(Table.class);
        int refused = 0;
        Function<Path, AppliedRecipe> opening = recipe.opening(reader);
        try (ImportQueue queue = new ImportQueue(importer, opening, current, datasets, input.options())) {
            for (int i = 0; i < datasets.size(); i++) {
                out.printf("[%d/%d] %s%n", i + 1, datasets.size(), datasets.get(i));
                Report report = dryRun ? rehearse(opening.apply(datasets.get(i))) : queue.publishNext();
                new FindingsText(out, ERRORS_SHOWN_PER_CAUSE, WARNINGS_SHOWN_PER_CAUSE).print(report);
                if (report.hasErrors()) {
                    refused++;
                    if (report.findings().count(Problem.OPEN_QUESTION) > 0) {
                        out.println("  Run validate to see the questions, or add --accept-proposed.");
                    }
                } else {
                    report.rows().forEach((table, rows) -> stored.merge(table, rows, Integer::sum));
                    if (!dryRun) {
                        PublicText.print(texts.ofProjects(report.projects()), out);
                    }
                }
            }
        }
        if (!dryRun && !stored.isEmpty()) {
            importer.refreshStatistics();
        }
        out.println((dryRun ? "Dry run, so nothing was stored. It would publish " : "Published ")
                + FindingsText.describe(stored) + ".");
        if (refused > 0) {
            spec.commandLine()
                    .getErr()
                    .printf("Refused for errors, with nothing stored: %d of %d datasets.%n", refused, datasets.size());
        }
        return refused == 0 ? 0 : 1;
    }

    private Report rehearse(AppliedRecipe dataset) {
        try (dataset) {
            return importer.rehearse(dataset.draft(), input.options()).report();
        }
    }
}
