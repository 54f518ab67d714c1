package org.quadrat.archive.query;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;

/** What each column of schema {@code public} means, keyed by {@code table.column}. */
final class ColumnComments {
    private static final String PROJECT_ID = "The number of the project that the row belongs to.";
    private static final String SITE_PROJECT_ID = "The number of the project that established the site.";
    private static final String LISTED = "Whether the term shows even when no visible project uses it.";

    private static final Map<String, String> UNCATALOGUED = Map.ofEntries(
            Map.entry("project.project_id", "The project's number, which its rows carry for access control."),
            Map.entry("project.owner_id", "The organization that controls the project in the archive."),
            Map.entry("project.invented", "Whether the data were made up for demonstration."),
            Map.entry("project.withdrawn", "Whether an admin has taken the project out of public view."),
            Map.entry("project.published_at", "When the project last changed by publication."),
            Map.entry("site.generalised_km", "The side of the grid cell whose centre stands in for a sensitive site."),
            Map.entry("site.geom", "The coordinates as a NAD83 point."),
            Map.entry("site.site_project_id", SITE_PROJECT_ID),
            Map.entry(
                    "ground_element.element_type",
                    "Whether the element serves abiotic top cover, ground cover or both."),
            Map.entry("organization.organization_type_id", "The kind of organization."),
            Map.entry("organization.slug", "The organization's name in addresses."),
            Map.entry("taxon_source.taxon_citation", "The source's full citation."),
            Map.entry("taxon_status.own_taxon", "Whether a name of this status is its own accepted taxon."),
            Map.entry("taxon_all.taxon_accepted_code", "The accepted taxon that the name stands for."),
            Map.entry("taxon_accepted.taxon_accepted_code", "The code of the accepted name."),
            Map.entry("taxon_accepted.taxon_genus_code", "The code of the taxon's genus."),
            Map.entry("taxon_hierarchy.taxon_genus_code", "The code of the genus."));

    private ColumnComments() {}

    static SortedMap<String, String> all() {
        SortedMap<String, String> comments = new TreeMap<>(UNCATALOGUED);
        for (Table table : Table.values()) {
            String prefix = table.tableName() + ".";
            table.fields().forEach(field -> comments.put(prefix + field.column(), describe(field)));
            comments.putIfAbsent(prefix + table.primaryKey(), "The row's serial number.");
            if (table.has("site_visit_code")) {
                comments.put(prefix + "project_id", PROJECT_ID);
                comments.put(prefix + "site_project_id", SITE_PROJECT_ID);
            } else if (!table.isCoded()) {
                comments.put(
                        prefix + table.projectIdColumn(), table.level() == Table.SITE ? SITE_PROJECT_ID : PROJECT_ID);
            }
            if (table.holdsOwnValues()) {
                comments.put(prefix + "gives_position", "Whether the value's field holds coordinates.");
            }
        }
        for (Vocabulary vocabulary : Vocabulary.values()) {
            String prefix = vocabulary.tableName() + ".";
            comments.put(prefix + vocabulary.keyColumn(), "The key by which other tables refer to the term.");
            comments.put(prefix + vocabulary.termColumn(), "The term.");
            comments.put(prefix + "definition", "What the term means.");
            if (vocabulary.isOpen()) {
                comments.put(prefix + "listed", LISTED);
            }
        }
        for (QueryColumn column : TaxonomyQuery.QUERY.columns()) {
            String stored = column.field().vocabulary() == null ? column.expression() : storedKey(column);
            if (stored.startsWith("taxon_")) {
                comments.put(stored, column.field().description());
            }
        }
        return comments;
    }

    /** The right-hand side of the join that looks a term up. */
    private static String storedKey(QueryColumn column) {
        String join = column.joins().get(column.joins().size() - 1);
        return join.substring(join.lastIndexOf(' ') + 1);
    }

    private static String describe(Field field) {
        return field.unit() == null ? field.description() : field.description() + " Unit: " + field.unit() + ".";
    }
}
