package org.quadrat.submission.photo;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.submission.check.DraftPurpose;
import org.quadrat.submission.check.Validator;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.status.DraftPlots;
import org.quadrat.submission.status.StoredDrafts;
import org.quadrat.submission.store.Submission;

/** The visits that a draft's photos can belong to: its own, and the published ones of a project that it amends. */
@ApplicationScoped
class CandidateVisits {
    private final StoredDrafts drafts;
    private final DraftPlots plots;
    private final Validator validator;
    private final Database database;

    CandidateVisits(StoredDrafts drafts, DraftPlots plots, Validator validator, Database database) {
        this.drafts = drafts;
        this.plots = plots;
        this.validator = validator;
        this.database = database;
    }

    /** By code. Positions are those of the draft's latest check. */
    SortedMap<String, CandidateVisit> of(Submission submission) {
        UUID id = submission.submissionId;
        SortedMap<String, CandidateVisit> visits = new TreeMap<>();
        if (submission.mode == DraftPurpose.Mode.AMEND) {
            database.run(handle -> handle.select("""
                    SELECT site_visit_code AS code, site_code AS site, observe_date AS date,
                           latitude_dd::float8 AS latitude, longitude_dd::float8 AS longitude
                    FROM site_visit JOIN query.site_seen USING (site_code) WHERE project_code = ?
                    """, submission.revisedProject)
                    .mapTo(CandidateVisit.class)
                    .forEach(visit -> visits.put(visit.code(), visit)));
        }
        Map<String, DraftPlots.SitePoint> sites =
                plots.sites(id).stream().collect(Collectors.toMap(DraftPlots.SitePoint::siteCode, site -> site));
        drafts.draft(id)
                .sheetsOf(Table.SITE_VISIT)
                .forEach(sheet -> validator.interpret(sheet, new Findings(), row -> {
                    String code = row.text("site_visit_code");
                    String site = Objects.toString(row.text("site_code"), "");
                    DraftPlots.SitePoint point = sites.get(site);
                    if (code != null) {
                        visits.put(
                                code,
                                new CandidateVisit(
                                        code,
                                        site,
                                        row.date("observe_date"),
                                        point == null ? null : point.latitude(),
                                        point == null ? null : point.longitude()));
                    }
                }));
        return visits;
    }
}
