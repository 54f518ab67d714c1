package org.quadrat.submission.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    /** Sites and visits by code, each with its project. */
    private final Map<String, String> sites = new HashMap<>();

    private final Map<String, String> visits = new HashMap<>();
    private final Map<String, List<Finding>> sitesToLookUp = new LinkedHashMap<>();

    ParentRows(DraftPurpose purpose, ArchiveLookup published, Findings findings) {
        this.purpose = purpose;
        this.published = published;
        this.findings = findings;
        if (purpose.mode() == DraftPurpose.Mode.AMEND) {
            projects.addAll(published.years(purpose.revised()).keySet());
            sites.putAll(published.holders(Table.SITE, "site_code", purpose.revised()));
            visits.putAll(published.holders(Table.SITE_VISIT, "site_visit_code", purpose.revised()));
        }
    }

    Set<String> projects() {
        return projects;
    }

    /** The project of a row that belongs to a site or visit. Empty if it has no parent, which has been reported. */
    Optional<String> projectOf(CheckedRow row) {
        return Optional.ofNullable(row.text(row.table().codeField()))
                .map(row.table().level() == Table.SITE ? sites::get : visits::get)
                .filter(projects::contains);
    }

    @Override
    public void check(CheckedRow row) {
        switch (row.table()) {
            case PROJECT -> Optional.ofNullable(row.text("project_code")).ifPresent(projects::add);
            case SITE -> {
                requireProject(row);
                remember(row, sites);
            }
            case SITE_VISIT -> {
                requireProject(row);
                requireSite(row);
                remember(row, visits);
            }
            default -> requireParent(row);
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
                .filter(site -> !sites.containsKey(site))
                .sorted()
                .forEach(site -> findings.add(Finding.of(
                                Problem.SITE_IN_USE,
                                new Place(Table.SITE, Table.SITE.label(), null),
                                "This site is in use and cannot be removed. Keep it in the sites table.")
                        .inCell("site_code", site)));
    }

    private static void remember(CheckedRow row, Map<String, String> codes) {
        String code = row.text(row.table().primaryKey());
        if (code != null) {
            codes.put(code, Objects.toString(row.text(row.table().projectField()), ""));
        }
    }

    private void requireParent(CheckedRow row) {
        switch (row.table().level()) {
            case PROJECT -> requireProject(row);
            case SITE ->
                requireAmong(
                        sites,
                        row,
                        "This dataset establishes no site with this code. Add the site, or correct the code. Only its own project can describe a site.");
            default -> requireAmong(visits, row, "No visit has this code. Add the visit, or correct the code.");
        }
    }

    private static void requireAmong(Map<String, String> known, CheckedRow row, String advice) {
        String code = row.text(row.table().codeField());
        if (code != null && !known.containsKey(code)) {
            row.report(Problem.UNKNOWN_PARENT, row.table().codeField(), advice);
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
        if (site != null && !sites.containsKey(site)) {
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
