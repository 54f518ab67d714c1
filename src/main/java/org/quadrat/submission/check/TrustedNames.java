package org.quadrat.submission.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.quadrat.submission.finding.Problem;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;

/** The operator's way with names: {@code name_adjudicated} is taken as given, and a blank one needs an exact original. */
public final class TrustedNames implements NameRule {
    private final Checklist checklist;
    private final Map<String, Optional<Taxon>> matches = new HashMap<>();

    public TrustedNames(Checklist checklist) {
        this.checklist = checklist;
    }

    @Override
    public void check(CheckedRow row) {
        if (!row.table().holdsTaxa()) {
            return;
        }
        String adjudicated = row.text("name_adjudicated");
        String original = row.text("name_original");
        Optional<Taxon> taxon;
        if (adjudicated != null) {
            taxon = checklist.named(adjudicated).or(() -> match(adjudicated));
            if (taxon.isEmpty()) {
                row.report(
                        Problem.UNKNOWN_NAME,
                        "name_adjudicated",
                        checklist.taxa().isEmpty()
                                ? "The archive has no checklist yet. Load one with import-checklist."
                                : "The checklist has no such name. Give one of its names, or add this one to it.");
            }
        } else if (original != null) {
            taxon = match(original);
            if (taxon.isEmpty()) {
                row.report(
                        Problem.UNKNOWN_NAME,
                        "name_original",
                        "This name needs adjudication. Fill in name_adjudicated, or submit the dataset through the portal for review.");
            }
        } else {
            return;
        }
        taxon.ifPresent(it -> row.set("name_adjudicated", it.name()));
    }

    private Optional<Taxon> match(String written) {
        return matches.computeIfAbsent(written, checklist::automaticMatch);
    }
}
