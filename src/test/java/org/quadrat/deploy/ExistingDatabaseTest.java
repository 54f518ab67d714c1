package org.quadrat.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadrat.testing.FreshDatabase;
import org.quadrat.testing.Script;

class ExistingDatabaseTest {

    @Test
    void psqlOpensItAsEitherRole(@TempDir Path home) {
        try (FreshDatabase existing = FreshDatabase.create()) {
            var script = new Script(home, existing.settings());
            String whoAndWhere = "SELECT current_user, current_database()";

            assertThat(script.run("psql", "-Atc", whoAndWhere).orThrow().out())
                    .isEqualToIgnoringNewLines("quadrat_owner|" + existing.name());
            assertThat(script.run("psql", "--public", "-Atc", whoAndWhere)
                            .orThrow()
                            .out())
                    .isEqualToIgnoringNewLines("quadrat_public|" + existing.name());
            assertThat(home.resolve("postgres")).doesNotExist();
        }
    }
}
