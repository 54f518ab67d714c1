package org.quadrat.api.read;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.exchange.Portal;
import org.quadrat.exchange.snapshot.Citation;
import org.quadrat.exchange.snapshot.Snapshot;
import org.quadrat.tabular.output.ZipOutput;

@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
record SnapshotDocument(
        String id,
        String url,
        String title,
        List<String> authors,
        String description,
        Instant createdAt,
        String selection,
        String checklist,
        int visits,
        int sites,
        String citation,
        @Nullable String bundle,
        long bytes,
        String sha256,
        List<ZipOutput.Member> files,
        List<Contribution> projects,
        Snapshot.@Nullable Withdrawal withdrawal) {
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Contribution(
            String projectCode,
            String projectName,
            String originator,
            @Nullable String licence,
            List<String> citations,
            int visits) {}

    static SnapshotDocument of(Snapshot snapshot, Portal portal) {
        Citation citation = snapshot.citation(portal);
        return new SnapshotDocument(
                snapshot.id(),
                citation.url(),
                snapshot.caption().title(),
                snapshot.caption().authors().lines().toList(),
                snapshot.caption().description(),
                snapshot.createdAt(),
                snapshot.selection(),
                snapshot.checklist(),
                snapshot.visits(),
                snapshot.sites(),
                citation.text(),
                snapshot.isWithdrawn() ? null : citation.url() + "/bundle.zip",
                snapshot.bytes(),
                snapshot.sha256(),
                snapshot.files(),
                snapshot.projects().stream()
                        .map(it -> new Contribution(
                                it.code(), it.name(), it.originator(), it.licence(), it.toCite(), it.visits()))
                        .toList(),
                snapshot.withdrawal());
    }
}
