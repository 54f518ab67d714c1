package org.quadrat.archive.project;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.NoSuchRecord;
import org.quadrat.archive.Paging;
import org.quadrat.archive.Project;
import org.quadrat.archive.RecordLimits;
import org.quadrat.archive.census.Census;
import org.quadrat.archive.census.Censuses;
import org.quadrat.archive.census.TaxonShare;
import org.quadrat.archive.facts.FactTable;
import org.quadrat.archive.visit.VisitLine;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;

/** Gathers what the pages of projects show. */
@ApplicationScoped
public class ProjectRecords {
    /** One page of the list of projects. */
    public record Listing(List<ProjectLine> projects, ProjectLine.Order order, Paging paging) {}

    private final Database database;
    private final Censuses censuses;
    private final RecordLimits limits;

    ProjectRecords(Database database, Censuses censuses, RecordLimits limits) {
        this.database = database;
        this.censuses = censuses;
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
        Census census = censuses.seen();
        return database.call(handle -> {
            FactTable.reusePlans(handle);
            ProjectLine line = ProjectLine.withCodes(handle, List.of(code)).stream()
                    .findFirst()
                    .orElseThrow(() -> new NoSuchRecord("project"));
            ProjectRecord.Standing standing = standing(handle, code);
            Census own = census.ofProject(standing.projectId());
            List<TaxonShare> taxa = own.recorded();
            Paging paging = Paging.of(page, limits.visitsPerPage(), line.visits());
            return new ProjectRecord(
                    line,
                    Project.withCode(code),
                    standing,
                    FactTable.read(handle, Table.PROJECT, "project_code", code).one("project"),
                    Extent.of(handle, code).orElse(null),
                    Holding.of(handle, code, own.coverRecords()),
                    VisitYears.ofProject(handle, code),
                    taxa.size(),
                    taxa.stream().limit(limits.commonestTaxa()).toList(),
                    VisitLine.ofProject(handle, code, paging, census.checklist()),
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
