package org.quadrat.web.records;

import java.sql.Connection;
import java.sql.SQLException;
import org.quadrat.testing.LocalServices;
import org.quadrat.testing.TestArchive;
import org.quadrat.text.Urls;

/** Plots with awkward codes astride 180°, far from all others, holding water plants that no other project recorded. */
final class OddPlots {
    static final String PROJECT = "/projects/" + Urls.encode("rec/odd #1");
    static final String REVISITED = "/sites/" + Urls.encode("REC A/1 #2");
    static final String FIRST_VISIT = "/visits/" + Urls.encode("REC A/1 #2_20200701");

    private static boolean loaded;

    private OddPlots() {}

    static synchronized void load() {
        TestArchive.withSampleProjects();
        if (!loaded) {
            TestArchive.command("import", "src/test/resources/records/odd-plots")
                    .orThrow();
            asOwner("""
                    INSERT INTO quadrat.site_privacy
                    SELECT site_code, site_project_id, 10 FROM site WHERE site_code = 'REC-ORCHID'""");
            loaded = true;
        }
    }

    static void asOwner(String sql) {
        try (Connection connection = LocalServices.database().asOwner();
                var statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
