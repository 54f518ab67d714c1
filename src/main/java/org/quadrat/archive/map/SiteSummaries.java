package org.quadrat.archive.map;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.selection.Selection;
import org.quadrat.database.Database;

/** What a pop-up says of sites. */
@ApplicationScoped
public class SiteSummaries {
    private static final String VISITS = """
            SELECT site.site_code, site.latitude_dd, site.longitude_dd, site.h_error_m,
                   site.generalised_for_viewer_km AS generalised_km,
                   project.project_code, query.text_seen(project.project_id, project_name) AS project_name, project.invented,
                   visit.site_visit_code, visit.observe_date, structural_class.structural_class
            FROM query.site_seen AS site
            JOIN project ON project.project_code = site.establishing_project_code
            LEFT JOIN site_visit AS visit ON visit.site_code = site.site_code AND %s
            LEFT JOIN structural_class USING (structural_class_code)
            WHERE site.site_code = ANY (:codes)
            ORDER BY site.site_code, visit.observe_date DESC, visit.site_visit_code""";

    public record Site(
            String siteCode,
            BigDecimal latitudeDd,
            BigDecimal longitudeDd,
            @Nullable BigDecimal hErrorM,
            @Nullable Integer generalisedKm,
            String projectCode,
            String projectName,
            boolean invented) {}

    public record Visit(String siteVisitCode, LocalDate observeDate, String structuralClass) {}

    public record Summary(Site site, List<Visit> visits) {}

    private final Database database;

    SiteSummaries(Database database) {
        this.database = database;
    }

    /** Each site with its selected visits, the latest first. */
    public List<Summary> of(List<MappedSite> sites, Selection selection) {
        Map<Site, List<Visit>> visits = new LinkedHashMap<>();
        database.run(handle -> handle.createQuery(VISITS.formatted(selection.holdsVisit("visit.site_visit_code")))
                .bindMap(selection.bindings())
                .bindArray(
                        "codes",
                        String.class,
                        sites.stream().map(MappedSite::code).toList())
                .reduceRows(visits, (found, row) -> {
                    List<Visit> ofSite = found.computeIfAbsent(row.getRow(Site.class), site -> new ArrayList<>());
                    if (row.getColumn("site_visit_code", String.class) != null) {
                        ofSite.add(row.getRow(Visit.class));
                    }
                    return found;
                }));
        return visits.entrySet().stream()
                .map(entry -> new Summary(entry.getKey(), entry.getValue()))
                .toList();
    }
}
