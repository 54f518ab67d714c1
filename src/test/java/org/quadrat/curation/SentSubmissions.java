package org.quadrat.curation;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.OrganizationRole;
import org.quadrat.submission.review.Reviewing;
import org.quadrat.submission.review.Verdict;
import org.quadrat.submission.store.NewSubmissions;
import org.quadrat.submission.upload.Uploads;
import org.quadrat.testing.TestArchive;

/** Sends datasets for review as the demo contributor, and publishes them as the demo reviewer. */
@ApplicationScoped
class SentSubmissions {
    @Inject
    NewSubmissions drafts;

    @Inject
    Uploads uploads;

    @Inject
    Reviewing reviewing;

    @Inject
    CurrentViewer current;

    UUID send(Path folder, Map<String, String> files) throws IOException {
        TestArchive.withRealData();
        for (var file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return TestArchive.as("contributor", () -> {
            int organization =
                    current.get().organizationsAs(OrganizationRole.CONTRIBUTOR).get(0);
            UUID id = drafts.start(organization, "Names to adjudicate").submissionId;
            files.keySet().forEach(name -> uploads.add(id, folder.resolve(name), name, null, Map.of()));
            assertThat(reviewing.send(id, "").errors()).isEmpty();
            return id;
        });
    }

    Verdict publish(UUID id) {
        return TestArchive.as("reviewer", () -> reviewing.publish(id, ""));
    }
}
