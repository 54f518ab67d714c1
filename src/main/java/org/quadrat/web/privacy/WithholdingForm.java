package org.quadrat.web.privacy;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.quadrat.archive.privacy.FreeText;
import org.quadrat.archive.privacy.Withholding;
import org.quadrat.http.Redirect;

/** The boxes that were ticked in a list of free text. */
public record WithholdingForm(
        @RestForm List<String> withhold, @RestForm List<String> release) {

    Response apply(Withholding withholding, String page) {
        if (withhold.isEmpty() && release.isEmpty()) {
            return Redirect.to(page, "Nothing was ticked, so nothing has changed.");
        }
        withholding.change(FreeText.Key.parse(withhold), FreeText.Key.parse(release));
        return Redirect.to(page, "Your choice of what outsiders may read has been saved.");
    }
}
