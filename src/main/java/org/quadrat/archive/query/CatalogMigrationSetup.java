package org.quadrat.archive.query;

import static java.util.stream.Collectors.joining;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flywaydb.core.api.configuration.FluentConfiguration;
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
                .placeholders(Map.of(
                        "observation_tables", sqlArray(Table.observations()),
                        "taxon_tables", sqlArray(Table.holdingTaxa()),
                        "absolute_cover_tables", sqlArray(Table.where(Table::takesAbsoluteCoverOnly)),
                        "vocabularies", sqlArray(Stream.of(Vocabulary.values())),
                        "open_vocabularies",
                                sqlArray(Stream.of(Vocabulary.values()).filter(Vocabulary::isOpen))));
    }

    private static String sqlArray(List<Table> tables) {
        return tables.stream().map(Table::tableName).collect(joining("', '", "ARRAY['", "']"));
    }

    private static String sqlArray(Stream<Vocabulary> vocabularies) {
        return vocabularies.map(Vocabulary::tableName).collect(joining("', '", "ARRAY['", "']"));
    }
}
