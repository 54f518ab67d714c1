package org.quadrat.submission.upload;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.check.Validator;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.Draft;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.reading.Dataset;
import org.quadrat.submission.reading.DatasetReader;
import org.quadrat.submission.reading.Hints;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.Source;
import org.quadrat.tabular.output.CsvOutput;

/** Reads one file as the validator would, and writes what it understood as clean CSV. Nothing is stored. */
@ApplicationScoped
public class CleanCopy {
    private final DatasetReader reader;
    private final Validator validator;

    CleanCopy(DatasetReader reader, Validator validator) {
        this.reader = reader;
        this.validator = validator;
    }

    /**
     * Returns the findings, errors first. If there is an error, what was written is not to be used.
     *
     * @param hints its table picks the sheets of a workbook or zip; with none, the file must hold one table
     * @param settle fills in the conventions that the caller has stated
     */
    public List<Finding> write(Path file, Hints hints, UnaryOperator<Conventions> settle, CsvOutput out) {
        try (Dataset dataset = reader.read(file, "file", hints)) {
            for (Source source : dataset.sources()) {
                boolean ofAnotherTable = hints.table() != null
                        && dataset.sources().size() > 1
                        && source.detect(hints.withoutTable()).table() != hints.table();
                Layout layout = source.detect(hints);
                dataset.apply(
                        source.name(),
                        layout.withSkipped(layout.skipped() || ofAnotherTable)
                                .withConventions(settle.apply(layout.conventions())));
            }
            Draft draft = dataset.draft();
            Findings findings = new Findings();
            boolean partial = !hasUnknownColumns(draft);
            draft.findings()
                    .forEach(it ->
                            findings.add(partial && it.problem() == Problem.MISSING_COLUMN ? it.asWarning() : it));
            List<Table> tables =
                    draft.sheets().stream().map(DraftSheet::table).distinct().toList();
            if (tables.size() > 1) {
                findings.add(Finding.of(
                        Problem.UNKNOWN_TABLE,
                        Place.ofFile("file"),
                        "The file holds several tables. Name one with the parameter table."));
            } else if (tables.size() == 1) {
                out.row(tables.get(0).fields().stream().map(Field::name).toList());
                draft.sheets().forEach(sheet -> validator.interpret(sheet, findings, row -> out.row(row.values())));
            }
            return findings.list();
        }
    }

    /** Part of a table can be read without guessing. A file with columns both missing and unknown may be another table. */
    private static boolean hasUnknownColumns(Draft draft) {
        return draft.findings().stream().anyMatch(finding -> finding.problem() == Problem.UNKNOWN_COLUMN);
    }
}
