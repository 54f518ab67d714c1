package org.quadrat.archive.query;

import java.util.List;
import org.quadrat.catalog.FieldType;

/** The two tables that describe the others. */
public final class MetadataQueries {
    public static final TableQuery SCHEMA = new TableQuery(
            "database_schema",
            "Database schema",
            "Every stored field, with its type, its links and its meaning.",
            null,
            "database_schema",
            List.of(
                    field("schema_table", "Table", FieldType.CODE, "The table that holds the field."),
                    field("field", "Field", FieldType.CODE, "The column's name."),
                    field("data_type", "Type", FieldType.TERM, "The column's type in PostgreSQL."),
                    field("field_length", "Length", FieldType.INTEGER, "The most characters that a text may have."),
                    field("is_unique", "Unique", FieldType.BOOLEAN, "Whether no two rows may share a value."),
                    field("is_key", "Key", FieldType.BOOLEAN, "Whether the field is the table's primary key."),
                    field("required", "Required", FieldType.BOOLEAN, "Whether every row must have a value."),
                    field("link_table", "Linked table", FieldType.CODE, "The table that the field refers to."),
                    field("field_description", "Description", FieldType.TEXT, "What the field means."),
                    field("missing_value_code", "Missing value", FieldType.TERM, "How a missing value is stored.")),
            List.of("database_schema.schema_table", "database_schema.field_order"));

    public static final TableQuery DICTIONARY = new TableQuery(
            "database_dictionary",
            "Database dictionary",
            "Every term of the controlled lists, with its definition.",
            null,
            "database_dictionary",
            List.of(
                    term("field", "Field", FieldType.CODE, "The list that the term belongs to."),
                    term("term", "Term", FieldType.TERM, "The term."),
                    term("definition", "Definition", FieldType.TEXT, "What the term means."),
                    term("code", "Key", FieldType.CODE, "The key by which other tables refer to the term.")),
            List.of("database_dictionary.field", "database_dictionary.term"));

    public static final List<TableQuery> ALL = List.of(SCHEMA, DICTIONARY);

    private MetadataQueries() {}

    private static QueryColumn field(String name, String label, FieldType type, String description) {
        return QueryColumn.derived(name, label, type, "database_schema." + name, description);
    }

    private static QueryColumn term(String name, String label, FieldType type, String description) {
        return QueryColumn.derived(name, label, type, "database_dictionary." + name, description);
    }
}
