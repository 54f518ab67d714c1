package org.quadrat.submission.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Findings;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;

/** Codes are unique in the whole archive. The message is the same whether or not the viewer may see the holder. */
final class TakenCodes implements Rule {
    private record Claim(Place place, @Nullable String project) {}

    private final DraftPurpose purpose;
    private final ArchiveLookup published;
    private final Findings findings;
    private final Map<String, Map<String, Claim>> claimsByField = new LinkedHashMap<>();

    TakenCodes(DraftPurpose purpose, ArchiveLookup published, Findings findings) {
        this.purpose = purpose;
        this.published = published;
        this.findings = findings;
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table().isCoded()) {
            claim(row, row.table().primaryKey());
        }
        if (row.table() == Table.PROJECT) {
            claim(row, "project_name");
        }
    }

    private void claim(CheckedRow row, String field) {
        String value = row.text(field);
        if (value == null) {
            return;
        }
        Claim claim = new Claim(row.place(), row.text(row.table().projectField()));
        Claim first = claimsByField
                .computeIfAbsent(field, it -> new LinkedHashMap<>())
                .putIfAbsent(value, claim);
        if (first != null && field.equals("project_name") && !Objects.equals(first.project(), claim.project())) {
            row.report(
                    Problem.CODE_TAKEN,
                    field,
                    "The project in " + first.place() + " has the same name. Give each its own.");
        }
    }

    @Override
    public void finish(Table table) {
        claimsByField.forEach((field, claims) -> {
            Set<String> taken = published.taken(field, claims.keySet());
            Map<String, String> own = published.holders(table, field, purpose.revised());
            claims.forEach((value, claim) -> {
                if (taken.contains(value)
                        && !(own.containsKey(value) && own.get(value).equals(claim.project()))) {
                    findings.add(Finding.of(Problem.CODE_TAKEN, claim.place(), advice(table, field))
                            .inCell(field, value));
                }
            });
        });
        claimsByField.clear();
    }

    private String advice(Table table, String field) {
        String taken = field.equals("project_name")
                ? "This name is taken. Choose another"
                : "This code is taken. Choose another";
        if (table == Table.SITE) {
            return taken + ". To revisit a published site, name it in the visit and leave it out of the sites table.";
        }
        if (table == Table.PROJECT) {
            return taken
                    + (purpose.ownerId() == null
                            ? ", or import with --replace."
                            : ". To correct a project of your own, start a revision of it.");
        }
        return taken + ".";
    }
}
