package org.quadrat.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Organizations;
import org.quadrat.refusal.Conflict;
import org.quadrat.submission.review.Reviewing;
import org.quadrat.submission.review.Verdict;
import org.quadrat.submission.store.NewSubmissions;
import org.quadrat.submission.store.Submission;
import org.quadrat.submission.upload.Uploads;

/** The demo's one submission, which the demo contributor has sent and which awaits adjudication. */
@ApplicationScoped
class DemoSubmission {
    private final DemoAccounts accounts;
    private final CurrentViewer current;
    private final Organizations organizations;
    private final NewSubmissions drafts;
    private final Uploads uploads;
    private final Reviewing reviewing;

    DemoSubmission(
            DemoAccounts accounts,
            CurrentViewer current,
            Organizations organizations,
            NewSubmissions drafts,
            Uploads uploads,
            Reviewing reviewing) {
        this.accounts = accounts;
        this.current = current;
        this.organizations = organizations;
        this.drafts = drafts;
        this.uploads = uploads;
        this.reviewing = reviewing;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    void send(Path folder) throws IOException {
        int institute = organizations.list(DemoAccounts.INSTITUTE).id();
        try (Stream<Path> files = Files.list(folder)) {
            current.runAs(accounts.viewer("contributor"), () -> {
                Submission submission = drafts.start(institute, "Invented survey with names to adjudicate");
                submission.invented = true;
                files.sorted()
                        .forEach(file -> uploads.add(
                                submission.submissionId, file, String.valueOf(file.getFileName()), null, Map.of()));
                Verdict verdict = reviewing.send(
                        submission.submissionId, "Invented data, for trying out adjudication and review.");
                if (verdict.isBlocked()) {
                    throw new Conflict("The demo's submission does not fit this archive. "
                            + verdict.errors().get(0).message());
                }
            });
        }
    }
}
