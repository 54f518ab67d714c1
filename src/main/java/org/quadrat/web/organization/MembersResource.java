package org.quadrat.web.organization;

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
import org.jspecify.annotations.Nullable;
import org.quadrat.access.Account;
import org.quadrat.access.Affiliation;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.JoinRequest;
import org.quadrat.access.JoinRequests;
import org.quadrat.access.Memberships;
import org.quadrat.access.Organization;
import org.quadrat.access.OrganizationRole;
import org.quadrat.access.Organizations;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.Choices;
import org.quadrat.web.page.FormErrors;
import org.quadrat.web.page.FormText;

@Path("/organizations/{slug}/members")
@Produces(MediaType.TEXT_HTML)
public class MembersResource {
    @CheckedTemplate(basePath = "organization")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance members(
                Organization organization,
                List<Affiliation> members,
                List<JoinRequest> requests,
                String username,
                OrganizationRole role,
                FormErrors errors);
    }

    private final Organizations organizations;
    private final Memberships memberships;
    private final JoinRequests requests;
    private final CurrentViewer current;

    MembersResource(
            Organizations organizations, Memberships memberships, JoinRequests requests, CurrentViewer current) {
        this.organizations = organizations;
        this.memberships = memberships;
        this.requests = requests;
        this.current = current;
    }

    @GET
    public TemplateInstance show(@RestPath String slug) {
        return page(managed(slug), "", OrganizationRole.CONTRIBUTOR, new FormErrors());
    }

    @POST
    public Response add(
            @RestPath String slug, @RestForm @Nullable String username, @RestForm @DefaultValue("") String role) {
        Organization organization = managed(slug);
        OrganizationRole given = Choices.required("role", role, OrganizationRole.class);
        String typed = FormText.tidy(username);
        return memberships
                .add(organization, typed, given)
                .map(added -> granted(organization, added, given))
                .orElseGet(() -> {
                    FormErrors errors = new FormErrors()
                            .add(
                                    "username",
                                    "Nobody has registered with that username. People find theirs on their account page.");
                    return Response.status(400)
                            .entity(page(organization, typed, given, errors))
                            .build();
                });
    }

    @POST
    @Path("role")
    public Response changeRole(
            @RestPath String slug,
            @RestForm @DefaultValue("") String account,
            @RestForm @DefaultValue("") String role) {
        Organization organization = managed(slug);
        OrganizationRole given = Choices.required("role", role, OrganizationRole.class);
        return granted(organization, memberships.changeRole(organization, account, given), given);
    }

    @POST
    @Path("remove")
    public Response remove(@RestPath String slug, @RestForm @DefaultValue("") String account) {
        Organization organization = managed(slug);
        Account removed = memberships.remove(organization, account);
        return back(organization, removed, " is no longer a member.");
    }

    @POST
    @Path("approve")
    public Response approve(
            @RestPath String slug,
            @RestForm @DefaultValue("") String account,
            @RestForm @DefaultValue("contributor") String role) {
        Organization organization = managed(slug);
        OrganizationRole given = Choices.required("role", role, OrganizationRole.class);
        return granted(organization, requests.approve(organization, account, given), given);
    }

    @POST
    @Path("decline")
    public Response decline(@RestPath String slug, @RestForm @DefaultValue("") String account) {
        Organization organization = managed(slug);
        return back(organization, requests.decline(organization, account), "’s request has been declined.");
    }

    private Organization managed(String slug) {
        current.get().requireSignedIn();
        Organization organization = organizations.require(slug);
        current.get().requireManagerOf(organization.id());
        return organization;
    }

    private TemplateInstance page(
            Organization organization, String username, OrganizationRole role, FormErrors errors) {
        return Templates.members(
                organization, memberships.in(organization), requests.awaiting(organization), username, role, errors);
    }

    private Response granted(Organization organization, Account person, OrganizationRole role) {
        return back(organization, person, " is now a " + role.label() + " of " + organization.name() + ".");
    }

    /** A manager who changed their own role may have lost this page. */
    private Response back(Organization organization, Account person, String outcome) {
        boolean self = person.accountId.equals(current.get().accountId())
                && !current.get().admin();
        return Redirect.to(
                self ? "/account" : "/organizations/" + organization.slug() + "/members", person.fullName + outcome);
    }
}
