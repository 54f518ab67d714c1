package org.quadrat.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadrat.testing.OwnerSql.rows;
import static org.quadrat.testing.OwnerSql.value;

import de.siegmar.fastcsv.reader.CsvReader;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrat.archive.query.QueryColumn;
import org.quadrat.archive.query.ReadyMadeQueries;
import org.quadrat.testing.InventedPlots;
import org.quadrat.testing.SharedData;
import org.quadrat.testing.TestArchive;

/** Holds the catalog against the migrated database. */
@QuarkusTest
class SchemaTest {
    @ParameterizedTest
    @EnumSource
    void everyFieldHasItsColumn(Table table) {
        for (Field field : table.fields()) {
            String[] column = value(
                            "SELECT data_type, required, link_table, field_length FROM database_schema WHERE schema_table = ? AND field = ?",
                            table.tableName(),
                            field.column())
                    .split("\\|", -1);

            assertThat(column[0]).as(field.name()).isEqualTo(sqlType(field));
            assertThat(column[1].equals("t"))
                    .as("%s is required", field.name())
                    .isEqualTo(field.required() || isFilledInByTheValidator(table, field));
            if (field.vocabulary() != null) {
                assertThat(column[2]).isEqualTo(field.vocabulary().tableName());
            } else if (field.type() == FieldType.CODE || field.type() == FieldType.TEXT) {
                assertThat(column[3]).as("length of %s", field.name()).isEqualTo(String.valueOf(field.maxLength()));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {"PROJECT", "SITE", "SITE_VISIT"},
            mode = EnumSource.Mode.EXCLUDE)
    void everyKeyIsAConstraint(Table table) {
        assertThat(rows("""
                SELECT attname FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY (conkey)
                WHERE conrelid = ?::regclass AND contype = 'u'
                """, table.tableName()))
                .containsExactlyInAnyOrderElementsOf(
                        table.key().stream().map(Field::column).toList());
    }

    @Test
    void theDatabaseRefusesWhatIsOutOfRangeOrVocabulary(@TempDir Path folder) {
        TestArchive.withChecklist();
        InventedPlots plots = new InventedPlots("schema").withEveryTable();
        TestArchive.command("import", plots.writeTo(folder).toString()).orThrow();
        List<String> changes = new ArrayList<>(List.of(
                "abiotic_top_cover SET abiotic_element_code = 'B'",
                "structural_group_cover SET cover_type_id = 2",
                "tree_structure SET cover_type_id = 4",
                "environment SET moisture_id = 999",
                "soil_horizons SET depth_lower_cm = -1",
                "site_visit SET observe_date = '2999-01-01'"));
        for (Table table : Table.observations()) {
            for (Field field : table.fields()) {
                Stream.of(
                                field.min() == null ? null : field.min().subtract(BigDecimal.ONE),
                                field.max() == null ? null : field.max().add(BigDecimal.ONE))
                        .filter(Objects::nonNull)
                        .forEach(
                                outside -> changes.add(table.tableName() + " SET " + field.column() + " = " + outside));
            }
        }

        for (String change : changes) {
            assertThatThrownBy(
                            () -> rows("UPDATE " + change + " WHERE site_visit_code = ? RETURNING 1", plots.visit()),
                            change)
                    .rootCause()
                    .extracting(cause -> ((SQLException) cause).getSQLState())
                    .isIn("23514", "23503", "22003");
        }
    }

    @Test
    void everyColumnAndSeededTermIsExplained() {
        assertThat(rows("SELECT schema_table, field FROM database_schema WHERE field_description IS NULL"))
                .isEmpty();
        assertThat(rows("SELECT term FROM database_dictionary WHERE field = 'drainage' AND definition IS NOT NULL"))
                .contains("well drained", "flooded");
    }

    @Test
    void theVocabulariesHoldEveryKnownTerm() throws IOException {
        Set<String> seeded = new HashSet<>();
        for (Vocabulary vocabulary : Vocabulary.values()) {
            seeded.addAll(rows("SELECT '%s', %s FROM %1$s WHERE definition IS NOT NULL"
                    .formatted(vocabulary.tableName(), vocabulary.termColumn())));
        }
        try (var known = CsvReader.builder().ofNamedCsvRecord(SharedData.path("vocabularies.csv"))) {
            assertThat(seeded)
                    .containsAll(known.stream()
                            .map(row -> row.getField("vocabulary") + "|" + row.getField("term"))
                            .toList());
        }
    }

    @Test
    void theReadyMadeQueriesAreViewsThatObeyThePolicies() {
        assertThat(ReadyMadeQueries.all())
                .hasSize(Table.values().length + 1)
                .allSatisfy(query -> assertThat(rows(
                                "SELECT attname FROM pg_attribute WHERE attrelid = ?::regclass AND attnum > 0 ORDER BY attnum",
                                "query." + query.name()))
                        .isEqualTo(
                                query.columns().stream().map(QueryColumn::name).toList()));
        assertThat(rows("""
                SELECT relname FROM pg_class WHERE relkind = 'v' AND relowner = current_user::regrole
                AND NOT coalesce(reloptions && '{security_invoker=true,security_invoker=on}', false)
                """)).isEmpty();
    }

    private static boolean isFilledInByTheValidator(Table table, Field field) {
        return field.type() == FieldType.TAXON
                ? table.field("name_original").required()
                : table == Table.PHOTO && field.name().equals("checksum");
    }

    private static String sqlType(Field field) {
        return switch (field.type()) {
            case CODE, TEXT, TAXON -> "character varying";
            case INTEGER -> field.max().intValue() > Short.MAX_VALUE ? "integer" : "smallint";
            case DECIMAL, LATITUDE, LONGITUDE -> "numeric";
            case DATE -> "date";
            case BOOLEAN -> "boolean";
            case TERM ->
                field.vocabulary().hasTextKey()
                        ? "character varying"
                        : field.vocabulary() == Vocabulary.H_DATUM ? "integer" : "smallint";
        };
    }
}
