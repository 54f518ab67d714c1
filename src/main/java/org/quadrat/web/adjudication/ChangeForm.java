package org.quadrat.web.adjudication;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.quadrat.adjudication.published.Readjudication;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.text.Urls;

/**
 * The form that gives published records another name.
 *
 * @param visit the visit from whose page the reviewer came, or empty
 * @param suggested the suggestion that was picked, which a name typed in {@code to} overrides
 */
public record ChangeForm(
        String project,
        String name,
        String from,
        String visit,
        String to,
        String suggested,
        boolean everywhere,
        Set<String> visits,
        String reason) {

    static ChangeForm opened(String project, MultivaluedMap<String, String> query) {
        String visit = field(query, "visit");
        return new ChangeForm(
                project,
                field(query, "name"),
                field(query, "from"),
                visit,
                field(query, "to"),
                "",
                visit.isEmpty(),
                Set.of(visit),
                field(query, "reason"));
    }

    static ChangeForm sent(String project, MultivaluedMap<String, String> form) {
        return new ChangeForm(
                project,
                field(form, "name").replace("\r\n", "\n"), // A browser rewrites a line break in the name.
                field(form, "from"),
                field(form, "visit"),
                field(form, "to"),
                field(form, "suggested"),
                field(form, "scope").equals("project"),
                Set.copyOf(form.getOrDefault("visits", List.of())),
                field(form, "reason"));
    }

    public String backPath() {
        return visit.isEmpty()
                ? "/adjudication/projects/" + Urls.encode(project)
                : "/visits/" + Urls.encode(visit) + "/names";
    }

    Readjudication.Request request(Checklist checklist) {
        String chosen = to.isBlank() ? suggested : to;
        if (chosen.isBlank()) {
            throw new InvalidInput("Pick a suggestion, or type a name of the checklist.");
        }
        if (!everywhere && visits.isEmpty()) {
            throw new InvalidInput("Tick at least one visit, or choose the whole project.");
        }
        String toName = checklist.automaticMatch(chosen).map(Taxon::name).orElse(chosen.strip());
        return new Readjudication.Request(project, name, from, toName, everywhere ? Set.of() : visits, reason);
    }

    private static String field(MultivaluedMap<String, String> form, String name) {
        return Objects.toString(form.getFirst(name), "");
    }
}
