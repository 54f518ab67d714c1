package org.quadrat.archive.occurrence;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.archive.version.DataVersion;
import org.quadrat.archive.version.ViewerCache;
import org.quadrat.database.Database;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;

/**
 * Keeps every project's relevés, and reads a project again when it has changed. The only way to them is {@link #seen},
 * which asks row-level security, after every change, which projects the viewer may have.
 */
@ApplicationScoped
public class OccurrenceIndex {
    /** The state of a project's rows. */
    public record Version(int projectId, String projectCode, long version) {}

    /** The public, the staff and the organizations at work. */
    private static final int SIGHTS_KEPT = 50;

    private record Held(TaxonNumbers numbers, Map<Version, List<ReleveSet>> projects) {

        private VisibleOccurrences within(BitSet visible) {
            List<ReleveSet> sets = projects.values().stream()
                    .flatMap(List::stream)
                    // As in the policy of site_visit, a revisit is hidden whenever its site is.
                    .filter(it -> visible.get(it.projectId) && visible.get(it.siteProjectId))
                    .toList();
            return new VisibleOccurrences(numbers, sets);
        }
    }

    private final Database database;
    private final Checklists checklists;
    private final CurrentViewer current;
    private final ViewerCache<VisibleOccurrences> bySight;
    private volatile @Nullable Held held;

    OccurrenceIndex(Database database, Checklists checklists, CurrentViewer current, DataVersion version) {
        this.bySight = new ViewerCache<>(version, SIGHTS_KEPT, occurrences -> 1);
        this.database = database;
        this.checklists = checklists;
        this.current = current;
    }

    /** Call it outside a transaction, so that no connection is held while another request reads a large change. */
    public VisibleOccurrences seen() {
        return bySight.get("", this::cut);
    }

    private VisibleOccurrences cut() {
        Checklist checklist = checklists.current();
        List<Version> visible = versions();
        Held known = held;
        if (known == null
                || !known.numbers().checklist().equals(checklist)
                || !known.projects().keySet().containsAll(visible)) {
            known = current.callAs(Viewer.OPERATOR, this::refresh);
        }
        BitSet ids = new BitSet();
        visible.forEach(project -> ids.set(project.projectId()));
        return known.within(ids);
    }

    private synchronized Held refresh() {
        Held kept = heldFor(checklists.current());
        List<Version> versions = versions();
        List<String> stale = versions.stream()
                .filter(project -> !kept.projects().containsKey(project))
                .map(Version::projectCode)
                .toList();
        Map<Integer, List<ReleveSet>> fresh = stale.isEmpty()
                ? Map.of()
                : database.call(handle -> new ReleveReader(handle, kept.numbers()).read(stale));
        Map<Version, List<ReleveSet>> projects = new HashMap<>();
        for (Version project : versions) {
            projects.put(
                    project, kept.projects().getOrDefault(project, fresh.getOrDefault(project.projectId(), List.of())));
        }
        Held refreshed = new Held(kept.numbers(), projects);
        held = refreshed;
        return refreshed;
    }

    /** Lets go of what another checklist numbered before anything is read, so that the heap never holds both. */
    private Held heldFor(Checklist checklist) {
        Held known = held;
        if (known == null || !known.numbers().checklist().equals(checklist)) {
            known = new Held(new TaxonNumbers(checklist), Map.of());
            held = known;
        }
        return known;
    }

    private List<Version> versions() {
        return database.call(
                handle -> handle.createQuery("""
                SELECT project_id, project_code, coalesce(version, 0) AS version
                FROM project LEFT JOIN quadrat.project_version USING (project_id)
                """).mapTo(Version.class).list());
    }
}
