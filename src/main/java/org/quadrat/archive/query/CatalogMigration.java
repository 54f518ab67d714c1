package org.quadrat.archive.query;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;

/** Writes the views and column comments that follow from the catalog. Flyway runs it again whenever they change. */
public final class CatalogMigration implements JavaMigration {
    @Override
    public @Nullable MigrationVersion getVersion() {
        return null;
    }

    @Override
    public String getDescription() {
        return "views and comments from the catalog";
    }

    @Override
    public Integer getChecksum() {
        return statements().hashCode();
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }

    @Override
    public void migrate(Context context) throws SQLException {
        try (Statement statement = context.getConnection().createStatement()) {
            statement.execute(String.join(";\n", statements()));
        }
    }

    private static List<String> statements() {
        List<String> statements = new ArrayList<>();
        ReadyMadeQueries.all().forEach(query -> statements.add(view("query." + query.name(), query.sql())));
        statements.add(view("public.database_schema", MetadataViews.SCHEMA));
        statements.add(view("public.database_dictionary", MetadataViews.dictionary()));
        ColumnComments.all()
                .forEach((column, comment) ->
                        statements.add("COMMENT ON COLUMN %s IS '%s'".formatted(column, comment.replace("'", "''"))));
        return statements;
    }

    /** Without {@code security_invoker} a view would read with its owner's rights, past every policy. */
    private static String view(String name, String select) {
        return """
                DROP VIEW IF EXISTS %1$s;
                CREATE VIEW %1$s WITH (security_invoker) AS %2$s;
                GRANT SELECT ON %1$s TO quadrat_app, quadrat_public""".formatted(name, select);
    }
}
