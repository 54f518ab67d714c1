package org.quadrat.submission.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;

/** Sites at one point, and visits that the archive may hold already under another code. */
final class DuplicatePlots implements Rule {
    private final DraftPurpose purpose;
    private final ArchiveLookup published;
    private final Findings findings;
    private final Map<GeoPoint, String> siteAt = new HashMap<>();
    private final Map<String, GeoPoint> positions = new HashMap<>();
    private final Map<ArchiveLookup.Survey, Place> surveys = new LinkedHashMap<>();

    DuplicatePlots(DraftPurpose purpose, ArchiveLookup published, Findings findings) {
        this.purpose = purpose;
        this.published = published;
        this.findings = findings;
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() == Table.SITE) {
            checkSite(row);
        } else if (row.table() == Table.SITE_VISIT) {
            noteVisit(row);
        }
    }

    private void checkSite(CheckedRow row) {
        String site = row.text("site_code");
        BigDecimal latitude = row.number("latitude_dd");
        BigDecimal longitude = row.number("longitude_dd");
        if (site == null || latitude == null || longitude == null) {
            return;
        }
        var position = new GeoPoint(latitude.doubleValue(), longitude.doubleValue());
        positions.put(site, position);
        String other = siteAt.putIfAbsent(position, site);
        if (other != null && !other.equals(site)) {
            row.report(
                    Problem.SITES_COINCIDE,
                    "latitude_dd",
                    "Site " + other
                            + " has the same coordinates. If they are one plot, record two visits to one site.");
        }
    }

    private void noteVisit(CheckedRow row) {
        String visit = row.text("site_visit_code");
        String site = row.text("site_code");
        LocalDate date = row.date("observe_date");
        if (visit != null && site != null && date != null) {
            GeoPoint at = positions.get(site);
            surveys.put(new ArchiveLookup.Survey(visit, site, date, at == null ? null : at.geometry()), row.place());
        }
    }

    @Override
    public void finish(Table table) {
        if (table != Table.SITE_VISIT || surveys.isEmpty()) {
            return;
        }
        Map<String, String> twins = published.twins(
                List.copyOf(surveys.keySet()),
                purpose.mode() == DraftPurpose.Mode.REPLACE ? purpose.revised() : Set.of());
        surveys.forEach((survey, place) -> {
            String twin = twins.get(survey.visitCode());
            if (twin != null) {
                findings.add(Finding.of(
                                Problem.VISIT_ALREADY_PUBLISHED,
                                place,
                                "Visit " + twin
                                        + " has the same place and date. Check that this is not the same survey.")
                        .inCell("site_visit_code", survey.visitCode()));
            }
        });
        surveys.clear();
        positions.clear();
        siteAt.clear();
    }
}
