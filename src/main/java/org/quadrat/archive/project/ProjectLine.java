package org.quadrat.archive.project;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.listing.Paging;
import org.quadrat.refusal.InvalidInput;

/** A project as lists show it. */
public record ProjectLine(
        String code,
        String name,
        String description,
        String originator,
        int yearStart,
        @Nullable Integer yearEnd,
        String completion,
        boolean invented,
        boolean withdrawn,
        boolean hidden,
        int visits) {

    /** The orders in which projects can be listed. */
    public enum Order {
        NAME("lower(query.text_seen(project_id, project_name))"),
        YEAR("year_start DESC"),
        VISITS("visits DESC"),
        PUBLISHED("published_at DESC");

        private final String sql;

        Order(String sql) {
            this.sql = sql;
        }

        /** @param asked the {@code sort} parameter, if one was given */
        public static Order named(@Nullable String asked) {
            return Stream.of(values())
                    .filter(order -> asked == null || order.parameter().equals(asked))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInput("The parameter sort must be name, year, visits or published."));
        }

        public String parameter() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final String SQL = """
            SELECT project_code AS code, query.text_seen(project_id, project_name) AS name,
                   query.text_seen(project_id, project_description) AS description,
                   coalesce(organization, '') AS originator, year_start, year_end, completion, invented, withdrawn,
                   %s AS hidden,
                   (SELECT count(*) FROM site_visit WHERE site_visit.project_code = project.project_code) AS visits
            FROM project
            JOIN completion USING (completion_id)
            LEFT JOIN organization ON organization_id = originator_id
            """.formatted(Visibility.PRIVATE_TODAY);

    static List<ProjectLine> page(Handle handle, Order order, Paging paging) {
        return handle.select(SQL + "ORDER BY " + order.sql + ", code LIMIT ? OFFSET ?", paging.size(), paging.offset())
                .mapTo(ProjectLine.class)
                .list();
    }

    /** In the order of the codes. */
    public static List<ProjectLine> withCodes(Handle handle, List<String> codes) {
        return handle.createQuery(
                        SQL
                                + "WHERE project_code = ANY (:codes) ORDER BY array_position(:codes::text[], project_code::text)")
                .bindArray("codes", String.class, codes)
                .mapTo(ProjectLine.class)
                .list();
    }

    /** Such as {@code 2019}, {@code 2012–2017} and {@code since 2023}. */
    public String years() {
        if (yearEnd == null) {
            return (completion.equals("ongoing") ? "since " : "from ") + yearStart;
        }
        return yearEnd == yearStart ? String.valueOf(yearStart) : yearStart + "–" + yearEnd;
    }
}
