package org.quadrat.api.submission;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.FindingRecord;

/** A problem document that lists what stands in the way. */
public record Blocked(
        String type,
        String title,
        int status,
        String detail,
        List<FindingRecord> findings,
        @JsonProperty("open_names") List<String> openNames) {
    static Response answer(int status, String title, String detail, List<Finding> findings, List<String> openNames) {
        return Response.status(status)
                .type("application/problem+json")
                .entity(new Blocked(
                        "about:blank",
                        title,
                        status,
                        detail,
                        findings.stream().map(FindingRecord::of).toList(),
                        openNames))
                .build();
    }
}
