package org.quadrat.api.read;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.http.limit.Expensive;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Expensive(Expensive.Work.LOOKUP)
public class RecordsResource {
    private final JsonAnswers answers;
    private final JsonRows rows;
    private final RecordDocuments documents;
    private final NoParameters none;

    RecordsResource(JsonAnswers answers, JsonRows rows, RecordDocuments documents, NoParameters none) {
        this.answers = answers;
        this.rows = rows;
        this.documents = documents;
        this.none = none;
    }

    @GET
    @Path(RecordType.ANY)
    public Response list(@RestPath String type) {
        return answers.of(rows.page(named(type).table(), named(type).path()));
    }

    @GET
    @Path(RecordType.ANY + "/{code}")
    public Response one(@RestPath String type, @RestPath String code) {
        none.but();
        return answers.of(documents.of(named(type), code));
    }

    private static RecordType named(String type) {
        return RecordType.valueOf(type.toUpperCase(Locale.ROOT));
    }
}
