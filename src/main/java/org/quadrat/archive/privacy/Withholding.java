package org.quadrat.archive.privacy;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.OrganizationRole;
import org.quadrat.access.Viewer;
import org.quadrat.archive.project.Project;
import org.quadrat.archive.project.Projects;
import org.quadrat.database.Database;
import org.quadrat.refusal.Conflict;

/** Keeps free text from outsiders, and releases it again. The database puts the stand-ins in place. */
@ApplicationScoped
public class Withholding {

    /** A name that the project does not hold is passed over. */
    private static final String WITHHOLD = """
            INSERT INTO quadrat.withheld_text (project_id, field, true_text)
            SELECT project_id, field, CASE field WHEN 'name_original' THEN name ELSE coalesce(to_jsonb(project) ->> field, '') END
            FROM project, unnest(:fields, :names) AS asked (field, name)
            WHERE project_code = :project AND (field <> 'name_original' OR name IN (
                SELECT name_original FROM site_visit JOIN quadrat.named_record USING (site_visit_code) WHERE project_code = :project))
            ON CONFLICT DO NOTHING
            RETURNING field, true_text""";

    private static final String RELEASE = """
            DELETE FROM quadrat.withheld_text AS withheld USING project, unnest(:fields, :names) AS asked (field, name)
            WHERE project_code = :project AND withheld.project_id = project.project_id AND withheld.field = asked.field
              AND (asked.field <> 'name_original' OR true_text = name)
            RETURNING withheld.field, true_text""";

    private final Database database;
    private final CurrentViewer current;
    private final AuditTrail audit;

    Withholding(Database database, CurrentViewer current, AuditTrail audit) {
        this.database = database;
        this.current = current;
        this.audit = audit;
    }

    @Transactional
    public void change(List<FreeText.Key> withheld, List<FreeText.Key> released) {
        // Or a revision under way could write a name again without seeing that it is now withheld.
        database.lock(Projects.PUBLISHING_LOCK);
        apply(WITHHOLD, withheld, "Withheld from outsiders: ");
        released.stream().filter(key -> key.field().equals("project_name")).forEach(this::requireFreeName);
        apply(RELEASE, released, "No longer withheld: ");
    }

    private void apply(String statement, List<FreeText.Key> keys, String done) {
        keys.stream()
                .collect(groupingBy(FreeText.Key::projectCode, TreeMap::new, Collectors.toList()))
                .forEach((code, ofProject) -> {
                    int ownerId = Project.withCode(code).ownerId;
                    Viewer viewer = current.get();
                    viewer.require(
                            viewer.isStaff() || viewer.holds(OrganizationRole.MANAGER, ownerId),
                            "Only reviewers and the managers of its owner can withhold or release the text of " + code
                                    + ".");
                    String changed = database.call(handle -> run(handle, statement, code, ofProject));
                    if (!changed.isEmpty()) {
                        audit.record(AuditTrail.Kind.VISIBILITY, ownerId, code, done + changed + ".");
                    }
                });
    }

    private static String run(Handle handle, String statement, String project, List<FreeText.Key> keys) {
        return handle.createQuery(statement)
                .bind("project", project)
                .bindArray(
                        "fields",
                        String.class,
                        keys.stream().map(FreeText.Key::field).toList())
                .bindArray(
                        "names",
                        String.class,
                        keys.stream().map(FreeText.Key::name).toList())
                .map((row, context) -> row.getString("field") + " “" + row.getString("true_text") + "”")
                .collect(joining(", "));
    }

    /** A withheld name does not count as taken, or anyone could test a guess at it. */
    private void requireFreeName(FreeText.Key key) {
        boolean taken = database.call(handle ->
                handle.select("""
                SELECT EXISTS (
                    SELECT FROM quadrat.withheld_text JOIN project USING (project_id), quadrat.taken(field, ARRAY[true_text])
                    WHERE project_code = ? AND field = 'project_name')
                """, key.projectCode()).mapTo(Boolean.class).one());
        if (taken) {
            throw new Conflict("Another project has taken the name of " + key.projectCode()
                    + " since it was withheld. Give it a new one in a revision, and then release that.");
        }
    }
}
