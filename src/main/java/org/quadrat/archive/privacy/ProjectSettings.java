package org.quadrat.archive.privacy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.project.Project;
import org.quadrat.archive.project.Visibility;
import org.quadrat.database.Database;

/** What an organization's managers change in a published project without a revision. */
@ApplicationScoped
public class ProjectSettings {
    /** An empty licence or list of citations is stored as missing. */
    public record Details(String description, String licence, String citations) {
        public static Details of(Project project) {
            return new Details(
                    project.projectDescription,
                    Objects.toString(project.licence, ""),
                    Objects.toString(project.citations, ""));
        }
    }

    /** How the audit trail says so. A snapshot from before may still hold the details. */
    public static final String DETAILS_CLOSED = "Closed the details of generalised sites to outsiders.";

    private final Database database;
    private final CurrentViewer current;
    private final AuditTrail audit;

    ProjectSettings(CurrentViewer current, AuditTrail audit, Database database) {
        this.database = database;
        this.current = current;
        this.audit = audit;
    }

    /** The project, if the viewer may change it. */
    @Transactional
    public Project managed(String code) {
        current.get().requireSignedIn();
        Project project = Project.withCode(code);
        current.get().requireManagerOf(project.ownerId);
        return project;
    }

    @Transactional
    public void describe(String code, Details details) {
        Project project = managed(code);
        Details before = Details.of(project);
        project.projectDescription = details.description();
        project.licence = details.licence().isEmpty() ? null : details.licence();
        project.citations = details.citations().isEmpty() ? null : details.citations();
        record(project, "Description", before.description(), details.description());
        record(project, "Licence", before.licence(), details.licence());
        record(project, "Citations", before.citations(), details.citations());
    }

    @Transactional
    public void setVisibility(String code, Visibility visibility) {
        Project project = managed(code);
        Visibility before = project.chosenVisibility();
        if (!visibility.equals(before)) {
            project.markedPrivate = visibility.isPrivate();
            project.privateUntil = visibility.until();
            audit.record(
                    AuditTrail.Kind.VISIBILITY,
                    project.ownerId,
                    code,
                    "Changed from %s to %s.".formatted(before.label(), visibility.label()));
        }
    }

    /** Whether outsiders see the rows that could give its generalised sites away. */
    public boolean releasesDetails(String code) {
        return database.call(handle -> handle.select(
                        "SELECT EXISTS (SELECT FROM quadrat.released_details JOIN project USING (project_id) WHERE project_code = ?)",
                        code)
                .mapTo(Boolean.class)
                .one());
    }

    @Transactional
    public void setDetailsReleased(String code, boolean released) {
        Project project = managed(code);
        String statement = released
                ? "INSERT INTO quadrat.released_details SELECT project_id FROM project WHERE project_code = ? ON CONFLICT DO NOTHING"
                : "DELETE FROM quadrat.released_details WHERE project_id = (SELECT project_id FROM project WHERE project_code = ?)";
        if (database.call(handle -> handle.execute(statement, code)) > 0) {
            audit.record(
                    AuditTrail.Kind.VISIBILITY,
                    project.ownerId,
                    code,
                    released ? "Released the details of generalised sites to outsiders." : DETAILS_CLOSED);
        }
    }

    private void record(Project project, String field, String before, String after) {
        if (!before.equals(after)) {
            audit.record(
                    AuditTrail.Kind.DATA,
                    project.ownerId,
                    project.projectCode,
                    "%s changed from “%s” to “%s”.".formatted(field, before, after));
        }
    }
}
