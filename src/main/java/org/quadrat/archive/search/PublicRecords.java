package org.quadrat.archive.search;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.database.Database;

/** Every record that has a public page, whoever asks. */
@ApplicationScoped
public class PublicRecords {
    /** @param section the first segment of its address, such as {@code sites} */
    public record Entry(String section, String code) {}

    private static final String ALL = """
            SELECT 'projects' AS section, project_code AS code FROM project
            UNION ALL SELECT 'taxa', taxon_accepted_code FROM taxon_accepted
            UNION ALL SELECT 'sites', site_code FROM site
            UNION ALL SELECT 'visits', site_visit_code FROM site_visit
            """;

    private final Database database;
    private final CurrentViewer current;

    PublicRecords(Database database, CurrentViewer current) {
        this.database = database;
        this.current = current;
    }

    public long count() {
        return asPublic(handle -> handle.select("SELECT count(*) FROM (" + ALL + ") AS records")
                .mapTo(Long.class)
                .one());
    }

    public List<Entry> slice(long offset, int size) {
        return asPublic(handle -> handle.select(ALL + "ORDER BY 1, 2 LIMIT ? OFFSET ?", size, offset)
                .mapTo(Entry.class)
                .list());
    }

    private <T> T asPublic(Function<Handle, T> work) {
        return current.callAs(Viewer.PUBLIC, () -> database.call(work));
    }
}
