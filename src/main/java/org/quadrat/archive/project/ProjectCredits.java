package org.quadrat.archive.project;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quadrat.catalog.ProjectRole;
import org.quadrat.database.StoredJson;

/** A project's citations and people, in the order of their rows. Snapshots store it as JSON. */
public record ProjectCredits(List<Reference> references, List<Person> people) {
    public static final ProjectCredits NONE = new ProjectCredits(List.of(), List.of());

    /** For a query on {@code project}. {@link #parse} reads its value. */
    public static final String SQL = """
            json_build_object(
                'references', ARRAY(
                    SELECT json_build_object('brief', coalesce(citation_short, ''), 'full', citation_long, 'url', coalesce(citation_url, ''))
                    FROM project_citations AS cited WHERE cited.project_code = project.project_code ORDER BY project_citation_id),
                'people', ARRAY(
                    SELECT json_build_object(
                        'name', named.personnel, 'role', role, 'orcid', coalesce(orcid, ''), 'affiliation', coalesce(affiliation, ''))
                    FROM project_person AS person JOIN personnel AS named ON named.personnel_id = person_id
                    WHERE person.project_code = project.project_code ORDER BY project_person_id))""";

    /** What is not given is empty. */
    public record Reference(String brief, String full, String url) {
        /** With its address. */
        public String text() {
            return (full.contains(url) ? full : full + " " + url).replaceAll("\\R", " ");
        }

        /** Empty unless the address is one that a page may link to. */
        public String link() {
            return url.matches("(?i)https?://\\S+") ? url : "";
        }
    }

    /** What is not given is empty. */
    public record Person(String name, String role, String orcid, String affiliation) {
        public boolean has(ProjectRole wanted) {
            return role.equals(wanted.written());
        }

        public String orcidUrl() {
            return orcid.isEmpty() ? "" : "https://orcid.org/" + orcid;
        }

        /** The last word is taken for the surname. */
        public String surname() {
            return name.substring(name.lastIndexOf(' ') + 1);
        }

        public String givenNames() {
            return name.substring(0, Math.max(name.lastIndexOf(' '), 0));
        }
    }

    public static ProjectCredits parse(String json) {
        return StoredJson.read(json, new TypeReference<ProjectCredits>() {});
    }

    static ProjectCredits of(Handle handle, String projectCode) {
        return parse(handle.select("SELECT " + SQL + " FROM project WHERE project_code = ?", projectCode)
                .mapTo(String.class)
                .one());
    }

    public List<Person> authors() {
        return people.stream().filter(person -> person.has(ProjectRole.AUTHOR)).toList();
    }
}
