package org.quadrat.api.submission;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.quadrat.submission.review.DryRun;

/** What a reviewer should know before publishing. */
public record DryRunDocument(
        List<String> obstacles, @JsonProperty("free_text") List<Text> freeText) {

    /** @param key by which a request to publish can ask to withhold the text */
    public record Text(String key, String project, String field, String text, List<String> sites, boolean withheld) {}

    static DryRunDocument of(DryRun run) {
        return new DryRunDocument(
                run.publication().obstacles(),
                run.freeText().stream()
                        .map(it -> new Text(
                                it.key().toString(),
                                it.projectCode(),
                                it.field(),
                                it.text(),
                                it.sites(),
                                it.withheld()))
                        .toList());
    }
}
