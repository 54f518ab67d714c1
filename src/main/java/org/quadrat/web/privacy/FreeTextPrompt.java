package org.quadrat.web.privacy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.quadrat.archive.privacy.SensitiveTaxa;
import org.quadrat.http.Redirect;

/** Shows a reviewer the free text of the sites that their change of a name, or of the checklist, has generalised. */
@ApplicationScoped
public class FreeTextPrompt {
    private final SensitiveTaxa taxa;

    FreeTextPrompt(SensitiveTaxa taxa) {
        this.taxa = taxa;
    }

    /** @param change commits the change, and gives the answer for when it generalises no site */
    public Response after(Supplier<Response> change) {
        Set<SensitiveTaxa.MarkedSite> before = taxa.markedSites();
        Response usual = change.get();
        List<String> marks = taxa.marksWithSitesBeyond(before);
        return marks.isEmpty()
                ? usual
                : Redirect.to(
                        SensitiveTaxaResource.textOf(marks),
                        "Your change is saved. It puts a sensitive taxon at more sites, which are now generalised. Check their free text.");
    }
}
