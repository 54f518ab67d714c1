package org.quadrat.archive.selection;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.catalog.Vocabulary;

/**
 * A parameter that has one value for each visit.
 *
 * @param key SQL for that value, as it is stored
 * @param labels a query for the key as text, the parameter's value and its label
 */
record FacetColumn(SelectionParameter parameter, String key, String labels) {
    static final List<FacetColumn> ALL = Stream.concat(
                    Stream.of(
                            new FacetColumn(
                                    SelectionParameter.PROJECT,
                                    "visit.project_code",
                                    "SELECT project_code, project_code, project_code FROM project"),
                            new FacetColumn(
                                    SelectionParameter.ORGANIZATION,
                                    "project.owner_id",
                                    "SELECT organization_id::text, slug, organization FROM organization")),
                    TermColumn.all().stream().map(FacetColumn::of))
            .toList();

    private static FacetColumn of(TermColumn column) {
        Vocabulary list = column.vocabulary();
        return new FacetColumn(
                SelectionParameter.of(column),
                column.stored(),
                "SELECT %1$s::text, %2$s, %2$s FROM %3$s"
                        .formatted(list.keyColumn(), list.writtenColumn(), list.tableName()));
    }
}
