package org.quadrat.web.records;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.listing.Paging;
import org.quadrat.archive.listing.RecordLimits;
import org.quadrat.archive.search.PublicRecords;
import org.quadrat.http.limit.Expensive;
import org.quadrat.text.Urls;

/** What search engines read. The sitemap is one file while that is allowed, and then an index of numbered ones. */
@Path("/")
public class SitemapResource {
    private static final List<String> LANDING_PAGES =
            List.of("/", "/projects", "/taxa", "/map", "/tables", "/schema", "/dictionary");

    @CheckedTemplate(basePath = "records")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance sitemap(String portal, List<String> paths);

        static native TemplateInstance sitemapIndex(String portal, int pages);

        static native TemplateInstance robots(String portal);
    }

    private final PublicRecords records;
    private final RecordLimits limits;

    SitemapResource(PublicRecords records, RecordLimits limits) {
        this.records = records;
        this.limits = limits;
    }

    @GET
    @Path("/robots.txt")
    @Produces(MediaType.TEXT_PLAIN)
    public String robots(UriInfo request) {
        return Templates.robots(portal(request)).render();
    }

    @GET
    @Path("/sitemap.xml")
    @Produces(MediaType.APPLICATION_XML)
    @Expensive(Expensive.Work.DOWNLOAD)
    public String sitemap(@RestQuery @Nullable String page, UriInfo request) {
        Paging paging = Paging.of(page, limits.sitemapAddresses() - LANDING_PAGES.size(), records.count());
        if (page == null && paging.pages() > 1) {
            return Templates.sitemapIndex(portal(request), paging.pages()).render();
        }
        List<String> paths = new ArrayList<>(paging.number() == 1 ? LANDING_PAGES : List.of());
        records.slice(paging.offset(), paging.size())
                .forEach(entry -> paths.add("/" + entry.section() + "/" + Urls.encode(entry.code())));
        return Templates.sitemap(portal(request), paths).render();
    }

    private static String portal(UriInfo request) {
        URI base = request.getBaseUri();
        return base.getScheme() + "://" + base.getRawAuthority();
    }
}
