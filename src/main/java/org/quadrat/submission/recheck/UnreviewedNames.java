package org.quadrat.submission.recheck;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;

/** A name was settled with no reviewer that today would wait for one, such as a homonym by another author. */
@Singleton
class UnreviewedNames implements PastFault {
    /** A reviewer who gave the project's name this taxon, then or since, has left it in the history. */
    private static final String SETTLED_AUTOMATICALLY = """
            SELECT name_original, taxon_name, array_agg(DISTINCT site_visit_code::text) AS visits
            FROM quadrat.draft_name AS name
            JOIN quadrat.named_record AS record USING (name_original)
            JOIN taxon_all ON taxon_code = code_adjudicated
            WHERE submission_id = :submission AND cardinality(automatic) > 0 AND site_visit_code = ANY (:visits)
              AND NOT EXISTS (
                  SELECT FROM quadrat.name_change AS change
                  WHERE change.project_id = record.project_id AND change.name_original = record.name_original AND to_name = taxon_name)
              AND NOT EXISTS (
                  SELECT FROM quadrat.name_decision AS decision
                  WHERE decision.submission_id = name.submission_id AND decision.name_original = name.name_original
                    AND kind = 'ADJUDICATED' AND NOT undone AND (decision.visits IS NULL OR site_visit_code = ANY (decision.visits)))
            GROUP BY name_original, taxon_name
            """;

    private record Settled(String original, String taxon, List<String> visits) {}

    private final Database database;
    private final Checklists checklists;

    UnreviewedNames(Database database, Checklists checklists) {
        this.database = database;
        this.checklists = checklists;
    }

    @Override
    public List<Suspicion> in(KeptDataset dataset) {
        if (dataset.submission() == null || !dataset.published()) {
            return List.of();
        }
        List<Settled> names = database.call(handle -> handle.createQuery(SETTLED_AUTOMATICALLY)
                .bind("submission", dataset.submission())
                .bindArray("visits", String.class, dataset.siteOfVisit().keySet())
                .map((row, context) -> new Settled(row.getString(1), row.getString(2), List.of((String[])
                        row.getArray(3).getArray())))
                .list());

        Checklist checklist = checklists.current();
        return Suspicion.about(names.stream()
                .filter(name -> checklist
                        .automaticMatch(name.original())
                        .filter(taxon -> taxon.name().equals(name.taxon()))
                        .isEmpty())
                .collect(Collectors.toMap(
                        name ->
                                "“%s” was published as %s with no reviewer's decision, and would not be settled so today."
                                        .formatted(name.original(), name.taxon()),
                        name -> name.visits().stream()
                                .map(dataset.siteOfVisit()::get)
                                .toList())));
    }
}
