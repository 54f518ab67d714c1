package org.quadrat.web.records;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.search.ArchiveSearch;
import org.quadrat.archive.search.SearchResults;
import org.quadrat.http.limit.Expensive;

@Path("/search")
@Produces(MediaType.TEXT_HTML)
public class SearchResource {
    @CheckedTemplate(basePath = "records")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance search(String typed, @Nullable SearchResults results);
    }

    private final ArchiveSearch search;

    SearchResource(ArchiveSearch search) {
        this.search = search;
    }

    @GET
    @Expensive(Expensive.Work.LOOKUP)
    public TemplateInstance search(@RestQuery @DefaultValue("") String q) {
        String typed = q.strip();
        return Templates.search(typed, typed.isEmpty() ? null : search.find(typed));
    }
}
