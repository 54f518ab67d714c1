package org.quadrat.api.read;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.archive.query.Tables;
import org.quadrat.archive.selection.Selections;
import org.quadrat.http.CurrentPortal;
import org.quadrat.http.RequestSelection;
import org.quadrat.http.limit.Expensive;

@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Expensive(Expensive.Work.LOOKUP)
public class TableDataResource {
    private final JsonAnswers answers;
    private final JsonRows rows;
    private final RequestSelection selected;
    private final Selections selections;
    private final CurrentPortal portal;
    private final NoParameters none;

    TableDataResource(
            JsonAnswers answers,
            JsonRows rows,
            RequestSelection selected,
            Selections selections,
            CurrentPortal portal,
            NoParameters none) {
        this.answers = answers;
        this.rows = rows;
        this.selected = selected;
        this.selections = selections;
        this.portal = portal;
        this.none = none;
    }

    @GET
    public Response index() {
        none.but();
        Map<String, String> links = new TreeMap<>(Map.of("openapi", portal.address() + "/q/openapi"));
        Stream.concat(
                        Stream.of(RecordType.values()).map(RecordType::path),
                        Stream.of("/api/v1/tables", "/api/v1/selection", "/api/v1/snapshots"))
                .forEach(path -> links.put(StringUtils.substringAfterLast(path, '/'), portal.address() + path));
        return answers.of(links);
    }

    @GET
    @Path("selection")
    public Response size() {
        return answers.of(selections.count(selected.read()));
    }

    @GET
    @Path("tables")
    public Response tables() {
        none.but();
        return answers.of(Map.of(
                "results",
                Tables.all().stream()
                        .map(query -> TableDocument.of(query, portal.address()))
                        .toList()));
    }

    @GET
    @Path("tables/{name}")
    public Response table(@RestPath String name) {
        return answers.of(rows.page(name, "/api/v1/tables/" + name));
    }
}
