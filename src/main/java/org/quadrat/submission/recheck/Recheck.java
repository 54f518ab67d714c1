package org.quadrat.submission.recheck;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.quadrat.database.Database;
import org.quadrat.submission.store.Sheets;
import org.quadrat.submission.store.StoredSheet;
import org.quadrat.submission.store.SubmissionState;
import org.quadrat.submission.upload.Upload;
import org.quadrat.submission.upload.UploadOpener;
import org.quadrat.submission.upload.Uploads;

/** Asks every {@link PastFault} about one dataset after another. */
@ApplicationScoped
public class Recheck {
    /**
     * A submission that was not rejected.
     *
     * @param since the day of its last change, which for a published one is its publication
     */
    public record Submitted(UUID id, String title, SubmissionState state, LocalDate since) {}

    /** The published visits that no submission accounts for. */
    private static final String IMPORTED_VISITS = """
            site_visit WHERE NOT EXISTS (
                SELECT FROM quadrat.draft_visit AS sent JOIN quadrat.submission USING (submission_id)
                WHERE state = 'PUBLISHED' AND sent.site_visit_code = site_visit.site_visit_code)
            """;

    /** A revision may add rows to visits that it does not hold itself. An observation's first cell is its visit. */
    private static final String PUBLISHED_VISITS = """
        SELECT site_visit_code, site_code FROM site_visit WHERE site_visit_code IN (
            SELECT site_visit_code FROM quadrat.draft_visit WHERE submission_id = :key
            UNION
            SELECT btrim(cells[1]) FROM quadrat.draft_row JOIN quadrat.draft_sheet USING (sheet_id)
            WHERE submission_id = :key AND table_name NOT IN ('project', 'site'))
        """;

    private final Database database;
    private final Uploads uploads;
    private final UploadOpener opener;
    private final Sheets sheets;
    private final List<PastFault> faults;

    Recheck(Database database, Uploads uploads, UploadOpener opener, Sheets sheets, @All List<PastFault> faults) {
        this.database = database;
        this.uploads = uploads;
        this.opener = opener;
        this.sheets = sheets;
        this.faults = faults;
    }

    /** The published ones first. */
    public List<Submitted> submissions() {
        return database.call(handle -> handle.select("""
                SELECT submission_id AS id, title, state, (updated_at AT TIME ZONE 'UTC')::date AS since
                FROM quadrat.submission WHERE state <> 'REJECTED' ORDER BY state <> 'PUBLISHED', updated_at
                """).mapTo(Submitted.class).list());
    }

    /** The codes of the projects that have visits which the operator imported. */
    public List<String> importedProjects() {
        return database.call(
                handle -> handle.select("SELECT DISTINCT project_code FROM " + IMPORTED_VISITS + " ORDER BY 1")
                        .mapTo(String.class)
                        .list());
    }

    @Transactional
    public List<Suspicion> ofImported(String project) {
        Map<String, String> visits = visits(
                "SELECT site_visit_code, site_code FROM " + IMPORTED_VISITS + " AND project_code = :key", project);
        return ask(new KeptDataset(null, true, visits, Set.copyOf(visits.values()), List.of(), List.of()));
    }

    @Transactional
    public List<Suspicion> of(Submitted submission) {
        UUID id = submission.id();
        boolean published = submission.state() == SubmissionState.PUBLISHED;
        Map<String, String> visits = visits(
                published
                        ? PUBLISHED_VISITS
                        : "SELECT site_visit_code, site_code FROM quadrat.draft_visit WHERE site_code IS NOT NULL AND submission_id = :key",
                id);
        Set<String> sites = new HashSet<>(visits.values());
        sites.addAll(database.call(handle -> handle.select(
                        "SELECT site_code FROM quadrat.draft_site WHERE submission_id = ? AND (NOT ? OR site_code IN (SELECT site_code FROM site))",
                        id,
                        published)
                .mapTo(String.class)
                .list()));

        List<StoredSheet> stored = sheets.of(id);
        List<FileReadAgain> files = new ArrayList<>();
        try {
            for (Upload upload : uploads.of(id)) {
                List<StoredSheet> own = stored.stream()
                        .filter(sheet -> Objects.equals(sheet.uploadId(), upload.id())
                                && !sheet.toBeRead()
                                && sheet.part() == null)
                        .toList();
                if (!own.isEmpty()) {
                    files.add(new FileReadAgain(upload, opener.open(upload, Map.of()), own, database));
                }
            }
            return ask(new KeptDataset(id, published, visits, sites, stored, files));
        } finally {
            files.forEach(file -> file.today().close());
        }
    }

    private List<Suspicion> ask(KeptDataset dataset) {
        return faults.stream()
                .flatMap(fault -> fault.in(dataset).stream())
                .sorted(Comparator.comparing(Suspicion::reason))
                .toList();
    }

    private Map<String, String> visits(String select, Object key) {
        return database.call(handle -> handle.createQuery(select)
                .bind("key", key)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first)));
    }
}
