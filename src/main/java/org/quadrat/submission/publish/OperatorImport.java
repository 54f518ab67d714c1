package org.quadrat.submission.publish;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.submission.check.ArchiveReads;
import org.quadrat.submission.check.CallerDecisions;
import org.quadrat.submission.check.DraftPurpose;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.check.Validator;
import org.quadrat.submission.draft.Draft;
import org.quadrat.tabular.value.Cells;
import org.quadrat.taxonomy.Checklists;

/** Datasets from the operator, who needs no review: names are trusted and projects go to their originators. */
@ApplicationScoped
public class OperatorImport {
    /** @param replace whether a project that is already published is replaced rather than refused */
    public record Options(boolean replace, boolean legacy, boolean invented) {}

    private static final String NOTE = "Imported by the operator.";

    private final Publisher publisher;
    private final Validator validator;
    private final Checklists checklists;
    private final Database database;

    OperatorImport(Publisher publisher, Validator validator, Checklists checklists, Database database) {
        this.publisher = publisher;
        this.validator = validator;
        this.checklists = checklists;
        this.database = database;
    }

    public Report validate(Draft draft, Options options) {
        return validator.check(draft, purpose(draft, options), review(), row -> {});
    }

    public Publication rehearse(Draft draft, Options options) {
        return publisher.rehearse(draft, purpose(draft, options), review());
    }

    public Publication publish(Draft draft, Options options) {
        return publisher.publish(draft, purpose(draft, options), review(), NOTE);
    }

    CheckedDraft checkAhead(Draft draft, Options options) {
        ArchiveReads archiveReads = ArchiveReads.kept();
        DraftPurpose purpose = archiveReads.ask(() -> purpose(draft, options));
        CallerDecisions review = CallerDecisions.trusting(archiveReads.ask(checklists::current));
        Staging staging = new Staging();
        try {
            return new CheckedDraft(
                    purpose, validator.check(draft, purpose, review, staging, archiveReads), staging, archiveReads);
        } catch (RuntimeException failure) {
            staging.close();
            throw failure;
        }
    }

    Optional<Publication> publishIfStillValid(CheckedDraft checked) {
        return publisher.publishIfStillValid(checked, NOTE);
    }

    /** Brings the query planner up to date after a bulk load, sooner than autovacuum would. */
    public void refreshStatistics() {
        database.run(handle -> handle.execute("CALL quadrat.refresh_statistics()"));
    }

    private CallerDecisions review() {
        return CallerDecisions.trusting(checklists.current());
    }

    private DraftPurpose purpose(Draft draft, Options options) {
        Set<String> revised = options.replace() ? publishedAmong(draft) : Set.of();
        return new DraftPurpose(
                revised.isEmpty() ? DraftPurpose.Mode.ADD : DraftPurpose.Mode.REPLACE,
                revised,
                null,
                options.legacy(),
                options.invented());
    }

    private Set<String> publishedAmong(Draft draft) {
        List<String> codes = new ArrayList<>();
        int column = Table.PROJECT.indexOf("project_code");
        draft.sheetsOf(Table.PROJECT)
                .forEach(sheet ->
                        sheet.forEachRow(row -> codes.add(Cells.trim(row.cells().get(column)))));
        return database.call(
                handle -> handle.createQuery("SELECT project_code FROM project WHERE project_code = ANY (:codes)")
                        .bindArray("codes", String.class, codes)
                        .mapTo(String.class)
                        .set());
    }
}
