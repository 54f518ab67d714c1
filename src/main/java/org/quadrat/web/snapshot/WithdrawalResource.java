package org.quadrat.web.snapshot;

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
import org.jboss.resteasy.reactive.RestQuery;
import org.quadrat.access.CurrentViewer;
import org.quadrat.exchange.snapshot.Snapshot;
import org.quadrat.exchange.snapshot.Snapshots;
import org.quadrat.exchange.snapshot.Withdrawals;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.web.page.FormErrors;

@Path("/admin/snapshots")
@Produces(MediaType.TEXT_HTML)
public class WithdrawalResource {
    @CheckedTemplate(basePath = "snapshot")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance oversight(List<Withdrawals.Affected> affected, Snapshots.Page page);

        static native TemplateInstance withdraw(Snapshot snapshot, String reason, FormErrors errors);
    }

    private final CurrentViewer current;
    private final Snapshots snapshots;
    private final Withdrawals withdrawals;

    WithdrawalResource(CurrentViewer current, Snapshots snapshots, Withdrawals withdrawals) {
        this.current = current;
        this.snapshots = snapshots;
        this.withdrawals = withdrawals;
    }

    @GET
    public TemplateInstance oversight(@RestQuery @DefaultValue("") String cursor) {
        return Templates.oversight(withdrawals.affected(), snapshots.page(cursor));
    }

    @GET
    @Path("{id}/withdraw")
    public TemplateInstance form(@RestPath String id) {
        current.get().requireAdmin();
        return Templates.withdraw(snapshots.withId(id), "", new FormErrors());
    }

    @POST
    @Path("{id}/withdraw")
    public Response withdraw(@RestPath String id, @RestForm @DefaultValue("") String notice) {
        try {
            withdrawals.withdraw(id, notice);
            return Redirect.to("/admin/snapshots", "The snapshot is withdrawn.");
        } catch (InvalidInput fault) {
            FormErrors errors = new FormErrors().add("notice", String.valueOf(fault.getMessage()));
            return Response.status(Response.Status.BAD_REQUEST)
                    .entity(Templates.withdraw(snapshots.withId(id), notice, errors))
                    .build();
        }
    }
}
