package org.quadrat.web.privacy;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.quadrat.archive.privacy.GridSize;
import org.quadrat.archive.privacy.SitePrivacy;
import org.quadrat.http.Redirect;
import org.quadrat.text.Urls;

@Path("/sites/{code}/privacy")
@Produces(MediaType.TEXT_HTML)
public class SitePrivacyResource {
    @CheckedTemplate(basePath = "privacy")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance site(SitePrivacy.Placement site, List<SitePrivacy.Cause> causes);
    }

    private final SitePrivacy sites;

    SitePrivacyResource(SitePrivacy sites) {
        this.sites = sites;
    }

    @GET
    public TemplateInstance show(@RestPath String code) {
        SitePrivacy.Placement site = sites.managed(code);
        return Templates.site(site, sites.causes(site));
    }

    @POST
    public Response set(@RestPath String code, @RestForm @DefaultValue("") String km) {
        sites.managed(code);
        sites.setForSite(code, GridSize.ofKmOrExact(km));
        Integer inForce = sites.managed(code).km();
        return Redirect.to(
                "/sites/" + Urls.encode(code) + "/privacy",
                inForce == null
                        ? "The site is shown at its true position."
                        : "The site is generalised to " + inForce + " km.");
    }
}
