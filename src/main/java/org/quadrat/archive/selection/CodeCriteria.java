package org.quadrat.archive.selection;

import java.util.ArrayList;
import java.util.List;
import org.quadrat.archive.selection.Criterion.Subject;

/** Reads {@code project}, {@code organization}, {@code site} and {@code visit}. */
final class CodeCriteria {
    private record Kind(SelectionParameter parameter, Subject subject, String condition, String lead) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(SelectionParameter.PROJECT, Subject.PROJECT, "IN %s", "of project"),
            new Kind(
                    SelectionParameter.ORGANIZATION,
                    Subject.PROJECT,
                    "IN (SELECT project_code FROM project JOIN organization ON organization_id = owner_id WHERE slug IN %s)",
                    "of organization"),
            new Kind(SelectionParameter.SITE, Subject.SITE, "site.site_code IN %s", "at site"),
            new Kind(SelectionParameter.VISIT, Subject.VISIT, "visit.site_visit_code IN %s", "with code"));

    private CodeCriteria() {}

    static List<Criterion> read(Parameters given, Bindings bindings) {
        List<Criterion> criteria = new ArrayList<>();
        for (Kind kind : KINDS) {
            List<String> codes =
                    given.all(kind.parameter().name()).stream().sorted().toList();
            if (!codes.isEmpty()) {
                String condition = kind.condition().formatted(bindings.bindAll(codes));
                criteria.add(Criterion.anyOf(kind.parameter(), codes, kind.subject(), condition, kind.lead()));
            }
        }
        return criteria;
    }
}
