package org.quadrat.cli;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.quadrat.catalog.Counts;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.submission.recheck.Recheck;
import org.quadrat.submission.recheck.Suspicion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Dependent
@Command(
        name = "recheck",
        description = {
            "Lists the submissions and sites that an earlier release may have read wrongly, each with the reason. It changes no data.",
            "It reads every stored upload again and compares the rows. "
                    + "Of datasets that the operator imported no file is kept, so only their numbers can be checked.",
            "Exits 1 if it lists anything."
        })
class RecheckCommand implements Callable<Integer> {
    @Inject
    Recheck recheck;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "NAME",
            arity = "0..*",
            description = "Only these: a submission's id, or an imported project's code.")
    List<String> only = List.of();

    @Override
    public Integer call() {
        List<Recheck.Submitted> submissions = recheck.submissions().stream()
                .filter(it -> isWanted(it.id().toString()))
                .toList();
        List<String> projects =
                recheck.importedProjects().stream().filter(this::isWanted).toList();
        if (submissions.size() + projects.size() < Set.copyOf(only).size()) {
            throw new InvalidInput(
                    "Not all of these are a submission or an imported project: " + String.join(", ", only));
        }
        int listedSubmissions = 0;
        for (Recheck.Submitted it : submissions) {
            String heading = "Submission %s, “%s”: %s, %s"
                    .formatted(it.id(), it.title(), it.state().name().toLowerCase(Locale.ROOT), it.since());
            listedSubmissions += print(heading, recheck.of(it)) ? 1 : 0;
        }
        int listedProjects = 0;
        for (String project : projects) {
            listedProjects += print("Imported project " + project, recheck.ofImported(project)) ? 1 : 0;
        }

        line("May be affected: %d of %s, and %d of %s."
                .formatted(
                        listedSubmissions,
                        Counts.of(submissions.size(), "submission"),
                        listedProjects,
                        Counts.of(projects.size(), "imported project")));
        if (!projects.isEmpty()) {
            line(
                    "The files of imported projects are not kept, so only their numbers were checked. Their original datums, their spreadsheets' "
                            + "cells and which names were settled automatically cannot be known. Run validate on the original files of: "
                            + String.join(", ", projects));
        }
        return listedSubmissions + listedProjects == 0 ? 0 : 1;
    }

    private boolean isWanted(String name) {
        return only.isEmpty() || only.contains(name);
    }

    private boolean print(String heading, List<Suspicion> suspicions) {
        if (suspicions.isEmpty()) {
            return false;
        }
        line(heading);
        for (Suspicion suspicion : suspicions) {
            line("  " + suspicion.reason());
            line("    " + Counts.of(suspicion.sites().size(), "site") + ": " + String.join(", ", suspicion.sites()));
        }
        line("");
        return true;
    }

    private void line(String text) {
        spec.commandLine().getOut().println(FindingsText.printable(text));
    }
}
