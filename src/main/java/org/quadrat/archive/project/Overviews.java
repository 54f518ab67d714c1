package org.quadrat.archive.project;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.quadrat.archive.listing.Paging;
import org.quadrat.archive.listing.RecordLimits;
import org.quadrat.archive.occurrence.OccurrenceIndex;
import org.quadrat.archive.occurrence.TaxonShare;
import org.quadrat.archive.occurrence.VisibleOccurrences;
import org.quadrat.archive.version.DataVersion;
import org.quadrat.archive.version.ViewerCache;
import org.quadrat.database.Database;

/** Gathers what the home page shows. */
@ApplicationScoped
public class Overviews {
    private static final int NEWEST_PROJECTS = 6;

    private final Database database;
    private final OccurrenceIndex index;
    private final RecordLimits limits;
    private final ViewerCache<Overview> cache;

    Overviews(Database database, OccurrenceIndex index, RecordLimits limits, DataVersion version) {
        this.cache = ViewerCache.ofSmallResults(version);
        this.database = database;
        this.index = index;
        this.limits = limits;
    }

    public Overview current() {
        return cache.get("overview", this::gather);
    }

    private Overview gather() {
        VisibleOccurrences occurrences = index.seen();
        List<TaxonShare> taxa = occurrences.recorded();
        return database.call(handle -> {
            long projects = Project.count();
            return new Overview(
                    projects,
                    handle.select("SELECT count(*) FROM site").mapTo(Long.class).one(),
                    occurrences.visits(),
                    occurrences.coverRecords().getSum(),
                    taxa.size(),
                    occurrences.checklist().taxa().size(),
                    VisitYears.ofArchive(handle),
                    taxa.stream().limit(limits.commonestTaxa()).toList(),
                    ProjectLine.page(handle, ProjectLine.Order.PUBLISHED, new Paging(1, NEWEST_PROJECTS, projects)));
        });
    }
}
