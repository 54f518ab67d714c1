package org.quadrat.archive.query;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.quadrat.catalog.Vocabulary;

/** The SQL behind {@code database_schema} and {@code database_dictionary}. Both read the live database, so neither can drift from it. */
final class MetadataViews {
    static final String SCHEMA = """
            SELECT class.relname::text AS schema_table,
                   attribute.attname::text AS field,
                   format_type(attribute.atttypid, NULL) AS data_type,
                   CASE WHEN attribute.atttypid = 'varchar'::regtype THEN attribute.atttypmod - 4 END AS field_length,
                   EXISTS (SELECT FROM pg_constraint WHERE conrelid = class.oid AND contype IN ('p', 'u')
                           AND conkey = ARRAY[attribute.attnum]) AS is_unique,
                   EXISTS (SELECT FROM pg_constraint WHERE conrelid = class.oid AND contype = 'p'
                           AND attribute.attnum = ANY (conkey)) AS is_key,
                   attribute.attnotnull AS required,
                   (SELECT min(target.relname::text) FROM pg_constraint JOIN pg_class AS target ON target.oid = confrelid
                    WHERE conrelid = class.oid AND conkey[1] = attribute.attnum) AS link_table,
                   col_description(class.oid, attribute.attnum) AS field_description,
                   CASE WHEN NOT attribute.attnotnull THEN 'NULL' END AS missing_value_code,
                   attribute.attnum::integer AS field_order
            FROM pg_class AS class
            JOIN pg_attribute AS attribute ON attribute.attrelid = class.oid AND attribute.attnum > 0 AND NOT attribute.attisdropped
            WHERE class.relnamespace = 'public'::regnamespace AND class.relkind = 'r'
              AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = class.oid AND deptype = 'e')""";

    private MetadataViews() {}

    static String dictionary() {
        return Stream.of(Vocabulary.values())
                .filter(vocabulary -> vocabulary != Vocabulary.TAXON_AUTHOR && vocabulary != Vocabulary.TAXON_FAMILY)
                .map(it -> "SELECT '%s'::text AS field, %s::text AS term, definition, %s::text AS code FROM %s"
                        .formatted(it.termColumn(), it.termColumn(), it.keyColumn(), it.tableName()))
                .collect(joining("\nUNION ALL\n"));
    }
}
