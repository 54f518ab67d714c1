package org.quadrat.archive.query;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Flyway finds only the migrations in its own folder, so it is handed this one. */
@Singleton
class CatalogMigrationSetup implements FlywayConfigurationCustomizer {
    @Override
    public void customize(FluentConfiguration configuration) {
        configuration.javaMigrations(new CatalogMigration());
    }
}
