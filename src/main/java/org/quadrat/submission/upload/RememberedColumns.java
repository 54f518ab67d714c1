package org.quadrat.submission.upload;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import org.quadrat.database.Database;
import org.quadrat.submission.reading.Layout;
import org.quadrat.submission.reading.Preview;

/** What each organization's own headings mean, from the corrections that its contributors have made. */
@ApplicationScoped
public class RememberedColumns {
    private static final int LONGEST_HEADING = 200;

    private final Database database;

    RememberedColumns(Database database) {
        this.database = database;
    }

    public Map<String, String> of(int organizationId) {
        return database.call(handle -> handle.select(
                        "SELECT heading, field FROM quadrat.remembered_column WHERE organization_id = ?",
                        organizationId)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The sheet's headings now mean what the layout says, in place of whatever they meant before. */
    void learn(int organizationId, Preview preview, Layout layout) {
        database.run(handle -> {
            handle.createUpdate(
                            "DELETE FROM quadrat.remembered_column WHERE organization_id = :organization AND heading = ANY (:headings)")
                    .bind("organization", organizationId)
                    .bindArray("headings", String.class, preview.headings())
                    .execute();
            preview.corrections(layout).forEach((heading, field) -> {
                if (heading.length() <= LONGEST_HEADING) {
                    handle.execute(
                            "INSERT INTO quadrat.remembered_column VALUES (?, ?, ?)", organizationId, heading, field);
                }
            });
        });
    }
}
