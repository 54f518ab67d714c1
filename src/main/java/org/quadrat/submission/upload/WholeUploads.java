package org.quadrat.submission.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.Map;
import org.quadrat.submission.check.DraftPurpose;
import org.quadrat.submission.store.NewSubmissions;
import org.quadrat.submission.store.Submission;

/** A submission that starts with its whole dataset in one file, as scripts send it. */
@ApplicationScoped
public class WholeUploads {
    /**
     * @param organization a slug; may be empty for someone who contributes for only one
     * @param revises a published project's code, or empty for new projects
     * @param mode how that project is revised
     */
    public record Target(String organization, String revises, DraftPurpose.Mode mode, String title) {}

    private final NewSubmissions drafts;
    private final Uploads uploads;
    private final RecipeChanges recipes;

    WholeUploads(NewSubmissions drafts, Uploads uploads, RecipeChanges recipes) {
        this.recipes = recipes;
        this.drafts = drafts;
        this.uploads = uploads;
    }

    @Transactional
    public Submission start(
            Target target, Path file, String fileName, Map<String, String> answers, boolean acceptProposed) {
        Submission submission = target.revises().isEmpty()
                ? drafts.start(drafts.submittingFor(target.organization()).id(), target.title())
                : drafts.revise(target.revises(), target.mode(), target.title());
        uploads.add(submission.submissionId, file, fileName, null, Map.of());
        recipes.answer(submission.submissionId, answers, acceptProposed);
        return submission;
    }
}
