package org.quadrat.archive.project;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.Organization;
import org.quadrat.database.Database;

/** The projects that an organization owns, collected or funded, as far as the viewer may see them. */
@ApplicationScoped
public class OrganizationProjects {
    public record Holding(
            String code,
            String name,
            int yearStart,
            @Nullable Integer yearEnd,
            long visits,
            boolean owned,
            boolean invented,
            boolean withdrawn,
            boolean markedPrivate,
            @Nullable LocalDate privateUntil) {

        public Visibility visibility() {
            return Visibility.today(markedPrivate, privateUntil);
        }

        public String years() {
            return Objects.equals(yearEnd, yearStart)
                    ? String.valueOf(yearStart)
                    : yearStart + "–" + Objects.toString(yearEnd, "");
        }
    }

    private final Database database;

    OrganizationProjects(Database database) {
        this.database = database;
    }

    public List<Holding> of(Organization organization) {
        return database.call(handle -> handle.createQuery("""
                SELECT project_code AS code, query.text_seen(project_id, project_name) AS name,
                       year_start, year_end, owner_id = :id AS owned,
                       invented, withdrawn, private AS marked_private, private_until,
                       (SELECT count(*) FROM site_visit WHERE project_code = project.project_code) AS visits
                FROM project WHERE :id IN (owner_id, originator_id, funder_id)
                ORDER BY year_start DESC, project_code
                """)
                .bind("id", organization.id())
                .mapTo(Holding.class)
                .list());
    }
}
