package org.quadrat.web.records;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.archive.taxon.BrowseLevel;
import org.quadrat.archive.taxon.TaxonBrowser;
import org.quadrat.archive.taxon.TaxonRecord;
import org.quadrat.archive.taxon.TaxonRecords;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.text.Urls;

@Path("/taxa")
@Produces(MediaType.TEXT_HTML)
public class TaxaResource {
    @CheckedTemplate(basePath = "records")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance taxa(TaxonBrowser.Root root);

        static native TemplateInstance branch(TaxonBrowser.Contents contents);

        static native TemplateInstance taxon(TaxonRecord record);
    }

    private final Checklists checklists;
    private final TaxonBrowser browser;
    private final TaxonRecords records;

    TaxaResource(Checklists checklists, TaxonBrowser browser, TaxonRecords records) {
        this.checklists = checklists;
        this.browser = browser;
        this.records = records;
    }

    @GET
    public TemplateInstance browse(UriInfo request) {
        Map<BrowseLevel, String> path = new EnumMap<>(BrowseLevel.class);
        for (BrowseLevel tier : BrowseLevel.values()) {
            String picked = request.getQueryParameters().getFirst(tier.label());
            if (StringUtils.isNotBlank(picked)) {
                path.put(tier, picked);
            }
        }
        return path.isEmpty() ? Templates.taxa(browser.root()) : Templates.branch(browser.open(path));
    }

    /** The redirects are not permanent, since a later edition may give a code or a synonym to another taxon. */
    @GET
    @Path("/{code}")
    public Response taxon(@RestPath String code) {
        Taxon name = checklists.current().withPresentOrFormerCode(code).orElseThrow(() -> new NoSuchRecord("taxon"));
        String accepted = "/taxa/" + Urls.encode(name.acceptedCode());
        if (!name.isAccepted()) {
            return Redirect.to(
                    accepted,
                    "The checklist lists %s (%s) under %s.".formatted(name.name(), name.status(), name.acceptedName()));
        }
        return name.code().equals(code)
                ? Response.ok(Templates.taxon(records.of(name)).render()).build()
                : Redirect.to(accepted);
    }
}
