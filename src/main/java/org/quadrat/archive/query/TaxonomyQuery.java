package org.quadrat.archive.query;

import java.util.List;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Vocabulary;

/** The checklist as one row for each name. */
final class TaxonomyQuery {
    private static final String ACCEPTED =
            "LEFT JOIN taxon_accepted ON taxon_accepted.taxon_accepted_code = taxon_all.taxon_accepted_code";
    private static final String HIERARCHY =
            "LEFT JOIN taxon_hierarchy ON taxon_hierarchy.taxon_genus_code = taxon_accepted.taxon_genus_code";

    static final TableQuery QUERY = new TableQuery(
            "taxonomy",
            "Checklist",
            "Every name, with its status and the accepted taxon that it stands for.",
            null,
            "taxon_all",
            List.of(
                    QueryColumn.derived(
                            "code_akveg",
                            "Code",
                            FieldType.CODE,
                            "taxon_all.taxon_code",
                            "The name's short code. It can change between editions."),
                    QueryColumn.derived(
                            "taxon_name",
                            "Name",
                            FieldType.TAXON,
                            "taxon_all.taxon_name",
                            "The name, without its author."),
                    term(
                            Vocabulary.TAXON_STATUS,
                            "Status",
                            "taxon_all",
                            "Whether the name is accepted or points to another."),
                    QueryColumn.derived(
                            "taxon_accepted",
                            "Accepted name",
                            FieldType.TAXON,
                            "accepted.taxon_name",
                            "The name in use for the taxon.",
                            "LEFT JOIN taxon_all AS accepted ON accepted.taxon_code = taxon_all.taxon_accepted_code"),
                    QueryColumn.derived(
                            "taxon_genus",
                            "Genus",
                            FieldType.TAXON,
                            "genus.taxon_name",
                            "The accepted name's genus.",
                            ACCEPTED,
                            "LEFT JOIN taxon_all AS genus ON genus.taxon_code = taxon_accepted.taxon_genus_code"),
                    term(
                            Vocabulary.TAXON_FAMILY,
                            "Family",
                            "taxon_hierarchy",
                            "The genus's family.",
                            ACCEPTED,
                            HIERARCHY),
                    term(Vocabulary.TAXON_LEVEL, "Level", "taxon_accepted", "The accepted taxon's rank.", ACCEPTED),
                    term(
                            Vocabulary.TAXON_CATEGORY,
                            "Category",
                            "taxon_hierarchy",
                            "The major group, such as moss or monocot.",
                            ACCEPTED,
                            HIERARCHY),
                    term(Vocabulary.TAXON_HABIT, "Habit", "taxon_accepted", "The growth form.", ACCEPTED),
                    term(Vocabulary.TAXON_AUTHOR, "Author", "taxon_all", "Who published the name."),
                    term(
                            Vocabulary.TAXON_SOURCE,
                            "Source",
                            "taxon_accepted",
                            "The work whose concept of the taxon is followed.",
                            ACCEPTED),
                    accepted("taxon_link", "Link", FieldType.TEXT, "Where the source treats the taxon."),
                    accepted(
                            "taxon_native",
                            "Native",
                            FieldType.BOOLEAN,
                            "Whether the taxon has native populations in the region."),
                    accepted(
                            "taxon_non_native",
                            "Non-native",
                            FieldType.BOOLEAN,
                            "Whether the taxon has introduced populations in the region.")),
            List.of("taxon_all.taxon_name"));

    private TaxonomyQuery() {}

    private static QueryColumn term(
            Vocabulary vocabulary, String label, String holder, String description, String... joins) {
        Field field = Field.derived(vocabulary.tableName(), label, FieldType.TERM, vocabulary, description);
        return QueryColumn.term(field, vocabulary, holder + "." + vocabulary.keyColumn(), List.of(joins));
    }

    private static QueryColumn accepted(String name, String label, FieldType type, String description) {
        return QueryColumn.derived(name, label, type, "taxon_accepted." + name, description, ACCEPTED);
    }
}
