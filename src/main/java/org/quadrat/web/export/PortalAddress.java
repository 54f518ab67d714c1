package org.quadrat.web.export;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The address under which the world knows the portal: the operator's setting, or else the one that this request used. */
@RequestScoped
public class PortalAddress {
    private final Optional<String> configured;
    private final UriInfo request;

    PortalAddress(@ConfigProperty(name = "quadrat.url") Optional<String> configured, UriInfo request) {
        this.configured = configured;
        this.request = request;
    }

    /** Without a closing slash. */
    public String get() {
        return StringUtils.stripEnd(
                configured.orElseGet(() -> request.getBaseUri().toString()), "/");
    }
}
