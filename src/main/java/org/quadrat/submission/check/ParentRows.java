package org.quadrat.submission.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;

/** Every row must stand on a project, site or visit that will be there once the draft is published. */
final class ParentRows implements Rule {
    private final DraftPurpose purpose;
    private final ArchiveLookup published;
    private final Findings findings;
    private final Set<String> projects = new LinkedHashSet<>();
    private final Set<String> sites = new HashSet<>();
    private final Set<String> visits = new HashSet<>();
    private final Map<String, List<Finding>> sitesToLookUp = new LinkedHashMap<>();

    ParentRows(DraftPurpose purpose, ArchiveLookup published, Findings findings) {
        this.purpose = purpose;
        this.published = published;
        this.findings = findings;
        if (purpose.mode() == DraftPurpose.Mode.AMEND) {
            projects.addAll(published.years(purpose.revised()).keySet());
            visits.addAll(published
                    .holders(Table.SITE_VISIT, "site_visit_code", purpose.revised())
                    .keySet());
        }
    }

    Set<String> projects() {
        return projects;
    }

    @Override
    public void check(CheckedRow row) {
        switch (row.table()) {
            case PROJECT -> remember(row, projects);
            case SITE -> {
                requireProject(row);
                remember(row, sites);
            }
            case SITE_VISIT -> {
                requireProject(row);
                requireSite(row);
                remember(row, visits);
            }
            default -> {
                String visit = row.text("site_visit_code");
                if (visit != null && !visits.contains(visit)) {
                    row.report(
                            Problem.UNKNOWN_PARENT,
                            "site_visit_code",
                            "No visit has this code. Add the visit, or correct the code.");
                }
            }
        }
    }

    @Override
    public void finish(Table table) {
        if (table != Table.SITE_VISIT) {
            return;
        }
        Set<String> standing = new HashSet<>(published.visibleSites(sitesToLookUp.keySet()));
        if (purpose.mode() == DraftPurpose.Mode.REPLACE) {
            standing.removeAll(published
                    .holders(Table.SITE, "site_code", purpose.revised())
                    .keySet());
            checkReplacementIsWhole();
        }
        sitesToLookUp.keySet().removeAll(standing);
        sitesToLookUp.values().forEach(unknown -> unknown.forEach(findings::add));
    }

    private void checkReplacementIsWhole() {
        purpose.revised().stream()
                .filter(project -> !projects.contains(project))
                .forEach(project -> findings.add(Finding.of(
                                Problem.UNKNOWN_PARENT,
                                new Place(Table.PROJECT, Table.PROJECT.label(), null),
                                "A replacement must hold the project's own row. Add it.")
                        .inCell("project_code", project)));
        published.sitesRevisitedByOthers(purpose.revised()).stream()
                .filter(site -> !sites.contains(site))
                .sorted()
                .forEach(site -> findings.add(Finding.of(
                                Problem.SITE_IN_USE,
                                new Place(Table.SITE, Table.SITE.label(), null),
                                "This site is in use and cannot be removed. Keep it in the sites table.")
                        .inCell("site_code", site)));
    }

    private static void remember(CheckedRow row, Set<String> codes) {
        String code = row.text(row.table().primaryKey());
        if (code != null) {
            codes.add(code);
        }
    }

    private void requireProject(CheckedRow row) {
        String field = row.table().projectField();
        String project = row.text(field);
        if (project != null && !projects.contains(project)) {
            row.report(
                    Problem.UNKNOWN_PARENT,
                    field,
                    "This dataset has no project with this code. Add the project, correct the code, or send this as a revision of the published project.");
        }
    }

    private void requireSite(CheckedRow row) {
        String site = row.text("site_code");
        if (site != null && !sites.contains(site)) {
            sitesToLookUp
                    .computeIfAbsent(site, it -> new ArrayList<>())
                    .add(
                            row.finding(
                                    Problem.UNKNOWN_PARENT,
                                    "site_code",
                                    "Neither this dataset nor the archive has a site with this code. Add the site, or correct the code."));
        }
    }
}
