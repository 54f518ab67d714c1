package org.quadrat.submission.edit;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.submission.check.DraftPurpose;
import org.quadrat.submission.store.NewSubmissions;
import org.quadrat.submission.store.StoredRows;
import org.quadrat.submission.store.Submission;

/** The short path: a new visit to a site that the archive already has. */
@ApplicationScoped
public class Revisits {
    /** What usually stays the same from one visit of a site to the next. */
    private static final List<String> CARRIED_OVER =
            List.of("data_tier", "scope_vascular", "scope_bryophyte", "scope_lichen");

    /** @param visitCode null if the date could not be read, so that the row needs correcting first */
    public record Started(
            Submission submission, long rowId, @Nullable String visitCode) {}

    private final NewSubmissions drafts;
    private final RowEdits edits;
    private final StoredRows rows;
    private final RowValues values;
    private final Database database;

    Revisits(NewSubmissions drafts, RowEdits edits, StoredRows rows, RowValues values, Database database) {
        this.drafts = drafts;
        this.edits = edits;
        this.rows = rows;
        this.values = values;
        this.database = database;
    }

    /** Starting values for the visit's form, from the site's latest visit. */
    public Map<String, String> defaults(String site) {
        return database.call(handle -> {
            String project = handle.select("SELECT establishing_project_code FROM site WHERE site_code = ?", site)
                    .mapTo(String.class)
                    .findOne()
                    .orElseThrow(() -> new NoSuchRecord("site"));
            Map<String, String> defaults = new HashMap<>(Map.of("site_code", site, "project_code", project));
            handle.select(
                            "SELECT " + String.join(", ", CARRIED_OVER)
                                    + " FROM query.site_visit WHERE site_code = ? ORDER BY observe_date DESC LIMIT 1",
                            site)
                    .mapToMap(String.class)
                    .findOne()
                    .ifPresent(defaults::putAll);
            return defaults;
        });
    }

    /** Starts a revision of the visit's project, holding just that visit. */
    @Transactional
    public Started start(Map<String, String> visit) {
        Submission submission = drafts.revise(
                visit.getOrDefault("project_code", ""),
                DraftPurpose.Mode.AMEND,
                "New visit to " + visit.get("site_code"));
        UUID id = submission.submissionId;
        long rowId = edits.add(id, Table.SITE_VISIT, visit);
        RowValues.Interpreted row = values.of(id, List.of(rows.find(id, rowId)));
        return new Started(
                submission,
                rowId,
                row.errorsIn(rowId).isEmpty()
                        ? requireNonNull(row.values().get(rowId)).text("site_visit_code")
                        : null);
    }
}
