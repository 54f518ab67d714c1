package org.quadrat.web.vocabularies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.archive.vocabulary.CuratedList;
import org.quadrat.archive.vocabulary.OldSpellings;
import org.quadrat.archive.vocabulary.OldSpellings.OldSpelling;
import org.quadrat.archive.vocabulary.TermEditing;
import org.quadrat.archive.vocabulary.TermFields;
import org.quadrat.catalog.Term;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.http.Redirect;
import org.quadrat.web.page.FormErrors;
import org.quadrat.web.page.Forms;

@Path("/vocabularies")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class VocabulariesResource {
    @CheckedTemplate(basePath = "vocabularies")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance index(List<CuratedList> lists);

        static native TemplateInstance list(
                CuratedList list,
                List<Term> terms,
                List<OldSpelling> spellings,
                TermFields fields,
                String spelling,
                FormErrors errors);

        static native TemplateInstance term(CuratedList list, Term term, TermFields fields, FormErrors errors);
    }

    private final Vocabularies vocabularies;
    private final TermEditing editing;
    private final OldSpellings spellings;
    private final CurrentViewer current;

    VocabulariesResource(
            Vocabularies vocabularies, TermEditing editing, OldSpellings spellings, CurrentViewer current) {
        this.vocabularies = vocabularies;
        this.editing = editing;
        this.spellings = spellings;
        this.current = current;
    }

    @GET
    public TemplateInstance index() {
        current.get().requireStaff();
        return Templates.index(CuratedList.all());
    }

    @GET
    @Path("{name}")
    public TemplateInstance list(String name) {
        return listPage(curated(name), TermFields.BLANK, "", new FormErrors());
    }

    @POST
    @Path("{name}")
    public Response add(String name, MultivaluedMap<String, String> form) {
        CuratedList list = curated(name);
        TermFields fields = fields(form);
        return Forms.attempt(
                () -> back(list, "Added “" + editing.add(list, fields).term() + "”."),
                "term",
                errors -> listPage(list, fields, "", errors));
    }

    @GET
    @Path("{name}/term")
    public TemplateInstance term(String name, @RestQuery @DefaultValue("") String key) {
        CuratedList list = curated(name);
        Term term = editing.withKey(list, key);
        return Templates.term(list, term, TermFields.of(term), new FormErrors());
    }

    @POST
    @Path("{name}/term")
    public Response edit(String name, @RestQuery @DefaultValue("") String key, MultivaluedMap<String, String> form) {
        CuratedList list = curated(name);
        TermFields fields = fields(form);
        return Forms.attempt(
                () -> {
                    if (form.containsKey("remove")) {
                        return back(
                                list, "Removed “" + editing.remove(list, key).term() + "”.");
                    }
                    editing.edit(list, key, fields);
                    return back(list, "Saved “" + fields.term() + "”.");
                },
                "term",
                errors -> Templates.term(list, editing.withKey(list, key), fields, errors));
    }

    @POST
    @Path("{name}/spellings")
    public Response spelling(
            String name,
            @RestForm @DefaultValue("") String spelling,
            @RestForm @DefaultValue("") String means,
            @RestForm @Nullable String remove) {
        CuratedList list = curated(name);
        if (remove != null) {
            spellings.remove(list, remove);
            return back(list, "“" + remove + "” is no longer recognised.");
        }
        return Forms.attempt(
                () -> {
                    spellings.add(list, spelling, means);
                    return back(list, "Saved the spelling “" + spelling + "”.");
                },
                "spelling",
                errors -> listPage(list, TermFields.BLANK, spelling, errors));
    }

    private CuratedList curated(String name) {
        current.get().requireStaff();
        return CuratedList.named(name);
    }

    private TemplateInstance listPage(CuratedList list, TermFields fields, String spelling, FormErrors errors) {
        return Templates.list(
                list, vocabularies.terms(list.vocabulary()).all(), spellings.of(list), fields, spelling, errors);
    }

    private static TermFields fields(MultivaluedMap<String, String> form) {
        UnaryOperator<String> field = name -> Objects.toString(form.getFirst(name), "");
        return new TermFields(field.apply("term"), field.apply("code"), field.apply("definition"), field.apply("kind"));
    }

    private static Response back(CuratedList list, String notice) {
        return Redirect.to("/vocabularies/" + list.name(), notice);
    }
}
