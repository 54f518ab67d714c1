package org.quadrat.http.monitor;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.enterprise.context.ApplicationScoped;
import org.quadrat.access.KeycloakStatus;

/** Keycloak's state is a metric and no health check, because a portal without it still serves the public. */
@ApplicationScoped
class SignInGauge implements MeterBinder {

    private final KeycloakStatus signIn;

    SignInGauge(KeycloakStatus signIn) {
        this.signIn = signIn;
    }

    @Override
    public void bindTo(MeterRegistry meters) {
        Gauge.builder("quadrat.sign.in.up", () -> signIn.isReachable() ? 1 : 0)
                .description("Whether Keycloak answers")
                .register(meters);
    }
}
