package org.quadrat.api.submission;

import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.quadrat.refusal.InvalidInput;

/** The answers that a request gives in its query, each under the id of its question. */
record QueryAnswers(Map<String, String> answers, boolean acceptProposed) {
    private static final Set<String> OTHER_PARAMETERS =
            Set.of("organization", "revises", "mode", "title", "filename", "accept");

    static QueryAnswers in(UriInfo uri) {
        Map<String, String> answers = new HashMap<>();
        uri.getQueryParameters().forEach((name, values) -> answers.put(name, values.isEmpty() ? "" : values.get(0)));
        String accept = answers.getOrDefault("accept", "");
        if (!accept.isEmpty() && !accept.equals("proposed")) {
            throw new InvalidInput("accept must be proposed, or be left out.");
        }
        answers.keySet().removeAll(OTHER_PARAMETERS);
        return new QueryAnswers(answers, !accept.isEmpty());
    }
}
