package org.quadrat.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.finding.FindingRecord;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.publish.OperatorImport;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.DatasetReader;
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
    public record Outcome(String dataset, int errors, int warnings) {}

    public record Outcomes(int errors, int warnings, List<Outcome> datasets, List<FindingRecord> findings) {}

    @Inject
    OperatorImport importer;

    @Inject
    DatasetReader reader;

    @Inject
    ObjectMapper mapper;

    @Spec
    CommandSpec spec;

    @Mixin
    DatasetPaths input;

    @Option(names = "--json", description = "Print one JSON object: totals, datasets and findings.")
    boolean json;

    @Override
    public Integer call() throws JsonProcessingException {
        PrintWriter out = spec.commandLine().getOut();
        List<Path> datasets = input.datasets();
        List<Outcome> outcomes = new ArrayList<>();
        List<FindingRecord> findings = new ArrayList<>();
        for (Path path : datasets) {
            (json ? spec.commandLine().getErr() : out)
                    .printf("[%d/%d] %s%n", outcomes.size() + 1, datasets.size(), path);
            Report report = validate(path);
            outcomes.add(new Outcome(
                    path.toString(),
                    report.findings().errors(),
                    report.findings().warnings()));
            if (json) {
                report.findings().list().stream().map(FindingRecord::of).forEach(findings::add);
            } else {
                new FindingsText(out, Findings.KEPT_PER_CAUSE, Findings.KEPT_PER_CAUSE).print(report);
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

    private Report validate(Path path) {
        try (Dataset dataset = reader.read(path)) {
            return importer.validate(dataset.draft(), input.options());
        }
    }
}
