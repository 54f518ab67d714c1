package org.quadrat.web.organization;

import jakarta.ws.rs.DefaultValue;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.access.AuditLog;
import org.quadrat.access.AuditTrail;
import org.quadrat.refusal.Choices;
import org.quadrat.refusal.InvalidInput;

/** The parameters of an audit trail's page. */
public record AuditQuery(
        @RestQuery @DefaultValue("") String kind,
        @RestQuery @DefaultValue("") String q,
        @RestQuery @DefaultValue("") String before) {
    public List<String> kinds() {
        return Stream.of(AuditTrail.Kind.values()).map(AuditTrail.Kind::label).toList();
    }

    public AuditLog.Filter filter() {

        if (!before.matches("\\d{0,18}")) {
            throw new InvalidInput("before must be a whole number.");
        }
        return new AuditLog.Filter(
                Choices.optional("kind", kind, AuditTrail.Kind.class),
                q.strip(),
                before.isEmpty() ? Long.MAX_VALUE : Long.parseLong(before));
    }
}
