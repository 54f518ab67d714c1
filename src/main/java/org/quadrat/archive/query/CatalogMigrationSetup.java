package org.quadrat.archive.query;

import static java.util.stream.Collectors.joining;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.Vocabulary;

/**
 * Hands Flyway what follows from the catalog: the migration of the views, and the lists of tables that the repeatable
 * migrations name as placeholders. Flyway runs such a file again when one of its lists changes.
 */
@Singleton
public class CatalogMigrationSetup implements FlywayConfigurationCustomizer {
    @Override
    public void customize(FluentConfiguration configuration) {
        configuration
                .javaMigrations(new CatalogMigration())
                .placeholders(Map.ofEntries(
                        Map.entry("project_tables", sqlArray(Table.PROJECT.children())),
                        Map.entry("site_tables", sqlArray(Table.SITE.children())),
                        Map.entry("observation_tables", sqlArray(Table.observations())),
                        Map.entry("taxon_tables", sqlArray(Table.holdingTaxa())),
                        Map.entry("absolute_cover_tables", sqlArray(Table.where(Table::takesAbsoluteCoverOnly))),
                        Map.entry("place_giving_tables", sqlArray(Table.where(Table::givesPlaceAway))),
                        Map.entry("own_value_tables", sqlArray(Table.where(Table::holdsOwnValues))),
                        Map.entry(
                                "note_tables",
                                sqlArray(Table.where(
                                        table -> notesOf(table).findAny().isPresent()))),
                        Map.entry(
                                "note_columns",
                                sqlArray(Stream.of(Table.values()).flatMap(CatalogMigrationSetup::notesOf))),
                        Map.entry(
                                "vocabularies",
                                sqlArray(Stream.of(Vocabulary.values()).map(Vocabulary::tableName))),
                        Map.entry(
                                "open_vocabularies",
                                sqlArray(Stream.of(Vocabulary.values())
                                        .filter(Vocabulary::isOpen)
                                        .map(Vocabulary::tableName)))));
    }

    private static Stream<String> notesOf(Table table) {
        return table.fields().stream()
                .filter(field -> field.is(Field.Trait.NOTE))
                .map(field -> table.tableName() + "." + field.column());
    }

    private static String sqlArray(List<Table> tables) {
        return sqlArray(tables.stream().map(Table::tableName));
    }

    private static String sqlArray(Stream<String> names) {
        return names.collect(joining("', '", "ARRAY['", "']"));
    }
}
