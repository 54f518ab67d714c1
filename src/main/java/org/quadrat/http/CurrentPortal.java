package org.quadrat.http;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.quadrat.exchange.Portal;

/** The archive's name and address. Unless the operator has set the address, it is the one that this request used. */
@RequestScoped
public class CurrentPortal {

    private final String name;
    private final Optional<String> configured;
    private final UriInfo request;

    CurrentPortal(
            @ConfigProperty(name = "quadrat.name") String name,
            @ConfigProperty(name = "quadrat.url") Optional<String> configured,
            UriInfo request) {
        this.name = name;
        this.configured = configured;
        this.request = request;
    }

    public Portal get() {
        return new Portal(name, address());
    }

    /** Without a closing slash. */
    public String address() {
        return StringUtils.stripEnd(
                configured.orElseGet(() -> request.getBaseUri().toString()), "/");
    }
}
