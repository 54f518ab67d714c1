package org.quadrat.adjudication.published;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.database.Database;
import org.quadrat.refusal.NoSuchRecord;

/** Who changed which name of a visit, when, from what, to what and why. At a generalised site it is for insiders. */
@ApplicationScoped
public class NameHistory {
    /** @param fromName null for the first decision on a name */
    public record Change(
            String nameOriginal,
            @Nullable String fromName,
            String toName,
            String reason,
            String decidedBy,
            Instant decidedAt) {}

    /**
     * @param forInsiders whether the viewer is shown no changes because the site is generalised
     * @param changes newest first
     */
    public record OfVisit(String visitCode, String projectCode, boolean forInsiders, List<Change> changes) {}

    private final Database database;

    NameHistory(Database database) {
        this.database = database;
    }

    public OfVisit of(String visitCode) {
        return database.call(handle -> new OfVisit(
                visitCode,
                handle.select("SELECT project_code FROM site_visit WHERE site_visit_code = ?", visitCode)
                        .mapTo(String.class)
                        .findOne()
                        .orElseThrow(() -> new NoSuchRecord("visit")),
                handle.select(
                                "SELECT NOT EXISTS (SELECT FROM quadrat.visit_with_notes WHERE site_visit_code = ?)",
                                visitCode)
                        .mapTo(Boolean.class)
                        .one(),
                handle.select(
                                "SELECT * FROM quadrat.name_change WHERE site_visit_code = ? ORDER BY name_change_id DESC",
                                visitCode)
                        .mapTo(Change.class)
                        .list()));
    }
}
