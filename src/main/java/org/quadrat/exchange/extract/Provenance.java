package org.quadrat.exchange.extract;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.quadrat.archive.place.Datum;
import org.quadrat.catalog.Counts;
import org.quadrat.exchange.ExportRequest;

/**
 * What an export says of itself.
 *
 * @param checklist the edition of the checklist that gave the accepted names, in words
 * @param latestVersion the last numbered version of the archive before the export, in words. Empty if there is none
 */
public record Provenance(
        ExportRequest request,
        LocalDate day,
        Datum datum,
        String checklist,
        String latestVersion,
        ExportCoverage extent,
        List<Credit> projects) {
    public String title() {
        return projects.size() == 1
                ? projects.get(0).name()
                : "Vegetation plots of " + Counts.of(projects.size(), "project");
    }

    public String summary() {
        return "%s: %s at %s."
                .formatted(
                        request.selection().description(),
                        Counts.of(extent.visits(), "visit"),
                        Counts.of(extent.sites(), "site"));
    }

    /** What whoever opens the file must know before using it or passing it on. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        if (projects.stream().anyMatch(Credit::restricted)) {
            cautions.add(
                    "It holds projects that are not public: " + codes(Credit::restricted) + ". Do not publish it.");
        }
        if (extent.revealed() > 0) {
            cautions.add("It holds the true position of " + Counts.of(extent.revealed(), "sensitive site")
                    + ". Do not publish it. Sign out to download what the public sees.");
        }
        if (extent.generalised() > 0) {
            cautions.add("For " + Counts.of(extent.generalised(), "sensitive site")
                    + " the coordinates are the centre of a grid cell, with a position error to match.");
        }
        if (projects.stream().anyMatch(Credit::invented)) {
            cautions.add("These projects are invented, and describe no real plots: " + codes(Credit::invented) + ".");
        }
        return cautions;
    }

    private String codes(Predicate<Credit> which) {
        return projects.stream().filter(which).map(Credit::code).collect(joining(", "));
    }
}
