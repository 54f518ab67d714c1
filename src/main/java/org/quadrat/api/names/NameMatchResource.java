package org.quadrat.api.names;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.quadrat.adjudication.suggestion.NameSuggestions;
import org.quadrat.http.limit.Expensive;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.match.NameMatch;
import org.quadrat.taxonomy.match.Suggestion;

@Path("/api/v1/names/match")
public class NameMatchResource {
    private static final String EXPECTED = "Send JSON such as {\"names\": [\"Salix pulcra\", \"Carex sp.\"]}.";

    /** A thousand names with their authors fit many times over. */
    private static final int MOST_BYTES = 2 << 20;

    public record MatchResults(List<MatchResult> results) {}

    public record MatchResult(String name, boolean automatic, boolean confident, List<SuggestedName> suggestions) {
        static MatchResult of(NameMatch match) {
            return new MatchResult(
                    match.name(),
                    match.automatic(),
                    match.confident(),
                    match.suggestions().stream().map(SuggestedName::of).toList());
        }
    }

    public record SuggestedName(
            @JsonProperty("taxon_code") String code,
            @JsonProperty("taxon_name") String name,
            @JsonProperty("taxon_author") String author,
            @JsonProperty("taxon_status") String status,
            @JsonProperty("name_accepted") String acceptedName,
            @JsonProperty("taxon_family") String family,
            String kind,
            String reason) {
        static SuggestedName of(Suggestion suggestion) {
            Taxon taxon = suggestion.taxon();
            return new SuggestedName(
                    taxon.code(),
                    taxon.name(),
                    taxon.authorship(),
                    taxon.status(),
                    taxon.acceptedName(),
                    taxon.family(),
                    suggestion.kind().code(),
                    suggestion.reason());
        }
    }

    private final NameSuggestions suggestions;
    private final ObjectMapper json;

    NameMatchResource(NameSuggestions suggestions, ObjectMapper json) {
        this.suggestions = suggestions;
        this.json = json;
    }

    @POST
    @Expensive(Expensive.Work.COMPUTATION)
    @Produces(MediaType.APPLICATION_JSON)
    public MatchResults match(InputStream body) throws IOException {
        return new MatchResults(suggestions.matchList(namesIn(body)).stream()
                .map(MatchResult::of)
                .toList());
    }

    /** Read by hand, so that the body is bounded and may carry any content type, as curl's does. */
    private List<String> namesIn(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new InvalidInput("The body is over %d MB. Send fewer names at a time.".formatted(MOST_BYTES >> 20));
        }
        JsonNode names;
        try {
            names = json.readTree(bytes).path("names");
        } catch (IOException notJson) {
            throw new InvalidInput("The body is not JSON. " + EXPECTED);
        }
        if (!names.isArray() || !names.valueStream().allMatch(JsonNode::isTextual)) {
            throw new InvalidInput("“names” must be a list of texts. " + EXPECTED);
        }
        return names.valueStream().map(JsonNode::textValue).toList();
    }
}
