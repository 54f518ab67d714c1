package org.quadrat.archive.query;

import java.util.List;
import java.util.stream.Stream;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;

/**
 * One column of a query.
 *
 * @param field its type, unit and meaning
 * @param expression the SQL that yields it
 * @param joins the join clauses that the expression needs
 */
public record QueryColumn(String name, Field field, String expression, List<String> joins) {
    /** A field of a data table as people write it: terms and names in place of their keys, and text as the viewer may read it. */
    public static QueryColumn of(Table table, String fieldName) {
        Field field = table.field(fieldName);
        String stored = table.tableName() + "." + field.column();
        Vocabulary vocabulary = field.vocabulary();
        if (field.type() == FieldType.TAXON) {
            return new QueryColumn(
                    fieldName,
                    field,
                    "adjudicated.taxon_name",
                    List.of("LEFT JOIN taxon_all AS adjudicated ON adjudicated.taxon_code = " + stored));
        }
        if (field.type() == FieldType.TEXT) {
            String seen = "query.text_seen(%s.%s, %s)::varchar(%d)"
                    .formatted(table.tableName(), table.projectIdColumn(), stored, field.maxLength());
            return new QueryColumn(fieldName, field, seen, List.of());
        }
        if (vocabulary == null || vocabulary.isWrittenAsCode()) {
            return new QueryColumn(fieldName, field, stored, List.of());
        }
        return term(field, vocabulary, stored, List.of());
    }

    /** A term looked up by the key in {@code stored}, which the given joins bring in. */
    static QueryColumn term(Field field, Vocabulary vocabulary, String stored, List<String> joins) {
        String alias = field.name();
        String source = alias.equals(vocabulary.tableName()) ? alias : vocabulary.tableName() + " AS " + alias;
        String join = "LEFT JOIN %s ON %s.%s = %s".formatted(source, alias, vocabulary.keyColumn(), stored);
        return new QueryColumn(alias, field, alias + "." + vocabulary.termColumn(), append(joins, join));
    }

    /** A column that no data table has. */
    public static QueryColumn derived(
            String name, String label, FieldType type, String expression, String description, String... joins) {
        return new QueryColumn(name, Field.derived(name, label, type, null, description), expression, List.of(joins));
    }

    /** As an item of a SELECT list. */
    String selected() {
        return expression.endsWith("." + name) ? expression : expression + " AS " + name;
    }

    QueryColumn named(String heading) {
        return new QueryColumn(heading, field, expression, joins);
    }

    QueryColumn through(String join) {
        return new QueryColumn(
                name,
                field,
                expression,
                Stream.concat(Stream.of(join), joins.stream()).toList());
    }

    private static List<String> append(List<String> joins, String join) {
        return Stream.concat(joins.stream(), Stream.of(join)).toList();
    }
}
