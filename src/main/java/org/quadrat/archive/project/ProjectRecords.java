package org.quadrat.archive.project;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.facts.FactTable;
import org.quadrat.archive.listing.Paging;
import org.quadrat.archive.listing.RecordLimits;
import org.quadrat.archive.occurrence.OccurrenceIndex;
import org.quadrat.archive.occurrence.TaxonShare;
import org.quadrat.archive.occurrence.VisibleOccurrences;
import org.quadrat.archive.visit.VisitLine;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.refusal.NoSuchRecord;

/** Gathers what the pages of projects show. */
@ApplicationScoped
public class ProjectRecords {
    /** One page of the list of projects. */
    public record Listing(List<ProjectLine> projects, ProjectLine.Order order, Paging paging) {}

    private final Database database;
    private final OccurrenceIndex index;
    private final RecordLimits limits;

    ProjectRecords(Database database, OccurrenceIndex index, RecordLimits limits) {
        this.database = database;
        this.index = index;
        this.limits = limits;
    }

    public Listing list(ProjectLine.Order order, @Nullable String page) {
        return database.call(handle -> {
            Paging paging = Paging.of(page, limits.projectsPerPage(), Project.count());
            return new Listing(ProjectLine.page(handle, order, paging), order, paging);
        });
    }

    /** @param page which page of its visits, if not the first */
    public ProjectRecord withCode(String code, @Nullable String page) {
        VisibleOccurrences occurrences = index.seen();
        return database.call(handle -> {
            FactTable.reusePlans(handle);
            ProjectLine line = ProjectLine.withCodes(handle, List.of(code)).stream()
                    .findFirst()
                    .orElseThrow(() -> new NoSuchRecord("project"));
            ProjectRecord.Standing standing = standing(handle, code);
            VisibleOccurrences own = occurrences.ofProject(standing.projectId());
            List<TaxonShare> taxa = own.recorded();
            Paging paging = Paging.of(page, limits.visitsPerPage(), line.visits());
            return new ProjectRecord(
                    line,
                    Project.withCode(code),
                    standing,
                    FactTable.read(handle, Table.PROJECT, "project_code", code).one("project"),
                    FactTable.read(handle, Table.PROJECT_FIELD, "project_code", code),
                    FactTable.read(handle, Table.PROJECT_LAYER, "project_code", code),
                    ProjectCredits.of(handle, code),
                    SiteBounds.of(handle, code).orElse(null),
                    TableRowCount.of(handle, code, own.coverRecords()),
                    VisitYears.ofProject(handle, code),
                    taxa.size(),
                    taxa.stream().limit(limits.commonestTaxa()).toList(),
                    VisitLine.ofProject(handle, code, paging, occurrences.checklist()),
                    paging);
        });
    }

    private static ProjectRecord.Standing standing(Handle handle, String code) {
        return handle.select("""
                        SELECT project_id, organization AS owner, slug AS owner_slug, published_at::date AS published, visits.*
                        FROM project
                        LEFT JOIN organization ON organization_id = owner_id
                        CROSS JOIN LATERAL (
                            SELECT min(observe_date) AS first_visit, max(observe_date) AS last_visit, count(*)
                            FROM site_visit WHERE site_visit.project_code = project.project_code) AS visits
                        WHERE project_code = ?
                        """, code).mapTo(ProjectRecord.Standing.class).one();
    }
}
