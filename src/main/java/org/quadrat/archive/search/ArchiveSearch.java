package org.quadrat.archive.search;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.quadrat.access.InvalidInput;
import org.quadrat.archive.RecordLimits;
import org.quadrat.archive.project.ProjectLine;
import org.quadrat.archive.visit.VisitLine;
import org.quadrat.catalog.Table;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.match.NameMatchers;

/** Finds projects, sites, visits and names, whatever the case and diacritics, and through a typing slip. */
@ApplicationScoped
public class ArchiveSearch {
    /** A project's code, and all the words that it can be found by. */
    public record ProjectWords(String code, String words) {}

    /** The longest text that anything here goes by is a project's name. */
    private static final int LONGEST = Table.PROJECT.field("project_name").maxLength();

    private static final String CODES = """
            SELECT code FROM quadrat.codes_like(:target, :typed, ARRAY(SELECT project_id FROM project), :most)
            GROUP BY code ORDER BY min(fit), length(code), code LIMIT :most
            """;

    private final Database database;
    private final Checklists checklists;
    private final NameMatchers matchers;
    private final int most;

    ArchiveSearch(Database database, Checklists checklists, NameMatchers matchers, RecordLimits limits) {
        this.database = database;
        this.checklists = checklists;
        this.matchers = matchers;
        this.most = limits.searchResults();
    }

    public SearchResults find(String typed) {
        if (typed.length() > LONGEST) {
            throw new InvalidInput("The parameter q is too long. Search for at most " + LONGEST + " characters.");
        }
        Checklist checklist = checklists.current();
        TypedWords words = TypedWords.of(typed);
        List<String> families =
                checklist.taxa().stream().map(Taxon::family).distinct().sorted().toList();
        List<Taxon> names = names(checklist, typed);
        return database.call(handle -> new SearchResults(
                Hits.first(most, names),
                Hits.first(most, words.pick(families, family -> family)),
                Hits.first(most, projects(handle, typed, words)),
                Hits.first(most, sites(handle, codes(handle, Table.SITE, typed))),
                Hits.first(most, VisitLine.withCodes(handle, codes(handle, Table.SITE_VISIT, typed)))));
    }

    /** The name search reads only letters, so a plot's code such as SAL-01 would otherwise find every Salix. */
    private List<Taxon> names(Checklist checklist, String typed) {
        List<Taxon> started = typed.chars().anyMatch(Character::isDigit)
                ? List.of()
                : matchers.current().search(typed, most + 1);
        return Stream.concat(checklist.exactMatches(typed).stream(), started.stream())
                .distinct()
                .toList();
    }

    private List<ProjectLine> projects(Handle handle, String typed, TypedWords words) {
        List<ProjectWords> all = handle.select("""
                        SELECT project_code AS code, concat_ws(' ', project_code, project_name, organization, project_description) AS words
                        FROM project LEFT JOIN organization ON organization_id = originator_id
                        ORDER BY lower(project_name)
                        """).mapTo(ProjectWords.class).list();
        return ProjectLine.withCodes(
                handle,
                Stream.concat(
                                all.stream().filter(project -> project.code().equalsIgnoreCase(typed)),
                                words.pick(all, ProjectWords::words).stream())
                        .map(ProjectWords::code)
                        .distinct()
                        .limit(most + 1L)
                        .toList());
    }

    private List<String> codes(Handle handle, Table table, String typed) {
        return handle.createQuery(CODES)
                .bind("target", table.tableName())
                .bind("typed", typed)
                .bind("most", most + 1)
                .mapTo(String.class)
                .list();
    }

    private static List<SearchResults.SiteLine> sites(Handle handle, List<String> codes) {
        return handle.createQuery("""
                        SELECT site_code AS code, project_code AS project, project_name, invented,
                               (SELECT count(*) FROM site_visit WHERE site_visit.site_code = site.site_code) AS visits
                        FROM site JOIN project ON project_code = establishing_project_code
                        WHERE site_code = ANY (:codes) ORDER BY array_position(:codes::text[], site_code::text)
                        """)
                .bindArray("codes", String.class, codes)
                .mapTo(SearchResults.SiteLine.class)
                .list();
    }
}
