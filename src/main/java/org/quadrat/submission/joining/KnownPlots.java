package org.quadrat.submission.joining;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.quadrat.catalog.Table;
import org.quadrat.submission.check.VisitCodes;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.tabular.value.Cells;
import org.quadrat.tabular.value.Dates;
import org.quadrat.tabular.value.Parsed;

/** The projects, sites and visits that a draft has apart from the crew's sheets, to which those are joined. */
final class KnownPlots {
    /** @param when an ISO date, or empty */
    record Visit(String code, String site, String when) {}

    final Set<String> projects = new LinkedHashSet<>();
    /** Those that sites and visits name, whether or not the draft has them. */
    final Set<String> namedProjects = new LinkedHashSet<>();

    final Map<String, List<Visit>> sites = new LinkedHashMap<>();
    final Map<String, Visit> visits = new HashMap<>();
    final SortedSet<String> years = new TreeSet<>();

    void add(DraftSheet sheet) {
        Table table = sheet.table();
        if (!table.isCoded()) {
            return;
        }
        sheet.forEachRow(row -> {
            UnaryOperator<String> cell = field -> Cells.trim(row.cells().get(table.indexOf(field)));
            String project = cell.apply(table.projectField());
            if (!project.isEmpty()) {
                (table == Table.PROJECT ? projects : namedProjects).add(project);
            }
            String site = table == Table.PROJECT ? "" : cell.apply("site_code");
            if (!site.isEmpty()) {
                sites.computeIfAbsent(site, first -> new ArrayList<>(1));
            }
            if (table == Table.SITE_VISIT && !site.isEmpty()) {
                addVisit(
                        cell.apply("site_visit_code"),
                        site,
                        Dates.parse(
                                cell.apply("observe_date"), sheet.conventions().dateOrder()));
            }
        });
    }

    private void addVisit(String written, String site, Parsed<LocalDate> date) {
        LocalDate day = date instanceof Parsed.Value<LocalDate> known ? known.value() : null;
        Visit visit = new Visit(
                written.isEmpty() && day != null ? VisitCodes.of(site, day) : written, site, Objects.toString(day, ""));
        if (!visit.code().isEmpty() && visits.putIfAbsent(visit.code(), visit) == null) {
            requireNonNull(sites.get(site)).add(visit);
        }
        if (day != null) {
            years.add(String.valueOf(day.getYear()));
        }
    }
}
