package org.quadrat.exchange.vegbank;

import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.intake.Translation;

/** VegBank links no reference to a project. One is a project's if its code begins with the project's, or if there is only one. */
final class LoadedReferences {
    private LoadedReferences() {}

    static void translate(LoaderReader tables, Translation translation, Set<String> projects) {
        tables.forEach(LoaderTable.REFERENCES, row -> {
            String named = StringUtils.substringBeforeLast(row.take("user_rf_code"), ":");
            String project = projects.size() == 1 ? projects.iterator().next() : named;
            String brief = row.take("short_name");
            String full = StringUtils.defaultIfEmpty(row.take("full_citation"), brief);
            String address = row.take("doi", "url");
            if (!projects.contains(project) || full.isEmpty()) {
                translation
                        .losses()
                        .name(
                                "These references are empty or of no one project, and were not kept",
                                row.peek("short_name", "user_rf_code"));
                return;
            }
            translation.ofProject(
                    Table.PROJECT_CITATIONS,
                    Map.of(
                            "project_code", project,
                            "citation_short", brief.equals(project) ? "" : brief,
                            "citation_long", full,
                            "citation_url", address));
        });
    }
}
