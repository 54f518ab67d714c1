package org.quadrat.web.privacy;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.Organization;
import org.quadrat.access.Organizations;
import org.quadrat.archive.privacy.FreeText;
import org.quadrat.archive.privacy.FreeTexts;
import org.quadrat.archive.privacy.GridSize;
import org.quadrat.archive.privacy.ProjectSettings;
import org.quadrat.archive.privacy.ProjectSettings.Details;
import org.quadrat.archive.privacy.SitePrivacy;
import org.quadrat.archive.privacy.Withholding;
import org.quadrat.archive.project.Project;
import org.quadrat.archive.project.Visibility;
import org.quadrat.catalog.Table;
import org.quadrat.http.Redirect;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.text.Urls;
import org.quadrat.web.page.FormErrors;
import org.quadrat.web.page.FormText;

@Path("/projects/{code}/settings")
@Produces(MediaType.TEXT_HTML)
public class ProjectSettingsResource {
    @CheckedTemplate(basePath = "privacy")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance project(
                Project project,
                Organization owner,
                Details details,
                VisibilityForm visibility,
                List<SitePrivacy.Tally> sites,
                boolean released,
                List<FreeText> texts,
                FormErrors errors);
    }

    private final ProjectSettings settings;
    private final SitePrivacy sites;
    private final Organizations organizations;
    private final FreeTexts texts;
    private final Withholding withholding;

    ProjectSettingsResource(
            ProjectSettings settings,
            SitePrivacy sites,
            Organizations organizations,
            FreeTexts texts,
            Withholding withholding) {
        this.settings = settings;
        this.sites = sites;
        this.organizations = organizations;
        this.texts = texts;
        this.withholding = withholding;
    }

    @GET
    public TemplateInstance show(@RestPath String code) {
        Project project = settings.managed(code);
        return page(project, Details.of(project), VisibilityForm.of(project.chosenVisibility()), new FormErrors());
    }

    @POST
    public Response describe(
            @RestPath String code,
            @RestForm @Nullable String description,
            @RestForm @Nullable String licence,
            @RestForm @Nullable String citations) {
        Project project = settings.managed(code);
        Details details = new Details(FormText.tidy(description), FormText.tidy(licence), FormText.tidy(citations));
        FormErrors errors = check(details);
        if (errors.any()) {
            return Response.status(400)
                    .entity(page(project, details, VisibilityForm.of(project.chosenVisibility()), errors))
                    .build();
        }
        settings.describe(code, details);
        return back(code, "The details have been saved.");
    }

    @POST
    @Path("visibility")
    public Response setVisibility(
            @RestPath String code, @RestForm @DefaultValue("") String visibility, @RestForm @Nullable String until) {
        Project project = settings.managed(code);
        VisibilityForm form = new VisibilityForm(visibility, FormText.tidy(until));
        FormErrors errors = new FormErrors();
        Optional<Visibility> chosen = form.read(errors);
        if (chosen.isEmpty()) {
            return Response.status(400)
                    .entity(page(project, Details.of(project), form, errors))
                    .build();
        }
        settings.setVisibility(code, chosen.get());
        return back(code, "The project is now " + chosen.get().label() + ".");
    }

    @POST
    @Path("sites")
    public Response generaliseAll(@RestPath String code, @RestForm @DefaultValue("") String km) {
        settings.managed(code);
        Optional<GridSize> size = GridSize.ofKmOrExact(km);
        sites.setForProject(code, size);
        return back(
                code,
                "The setting has been applied to every site of the project."
                        + (size.isPresent() ? " Check their free text, below." : ""));
    }

    @POST
    @Path("details")
    public Response releaseDetails(@RestPath String code, @RestForm @DefaultValue("") String details) {
        settings.managed(code);
        if (!details.equals("released") && !details.equals("insiders")) {
            throw new InvalidInput("Choose who sees the details: insiders or released.");
        }
        boolean released = details.equals("released");
        settings.setDetailsReleased(code, released);
        return back(
                code,
                released
                        ? "Outsiders now see the details of generalised sites."
                        : "The details of generalised sites are for insiders.");
    }

    @POST
    @Path("text")
    public Response withhold(@RestPath String code, @BeanParam WithholdingForm form) {
        settings.managed(code);
        return form.apply(withholding, pageOf(code));
    }

    private static FormErrors check(Details details) {
        FormErrors errors = new FormErrors();
        if (details.description().isEmpty()) {
            errors.add("description", "Enter a description.");
        }
        FormText.limit(errors, "description", "description", details.description(), longest("project_description"));
        FormText.limit(errors, "licence", "licence", details.licence(), longest("licence"));
        FormText.limit(errors, "citations", "citations", details.citations(), longest("citations"));
        return errors;
    }

    private static int longest(String field) {
        return Table.PROJECT.field(field).maxLength();
    }

    private TemplateInstance page(Project project, Details details, VisibilityForm visibility, FormErrors errors) {
        return Templates.project(
                project,
                organizations.withId(project.ownerId),
                details,
                visibility,
                sites.tally(project),
                settings.releasesDetails(project.projectCode),
                texts.ofProjects(List.of(project.projectCode)),
                errors);
    }

    private static Response back(String code, String notice) {
        return Redirect.to(pageOf(code), notice);
    }

    private static String pageOf(String code) {
        return "/projects/" + Urls.encode(code) + "/settings";
    }
}
