package org.quadrat.archive.privacy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.project.Project;
import org.quadrat.archive.project.Visibility;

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

    private final CurrentViewer current;
    private final AuditTrail audit;

    ProjectSettings(CurrentViewer current, AuditTrail audit) {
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
