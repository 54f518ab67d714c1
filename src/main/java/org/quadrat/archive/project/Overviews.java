package org.quadrat.archive.project;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.quadrat.archive.DataVersion;
import org.quadrat.archive.Paging;
import org.quadrat.archive.Project;
import org.quadrat.archive.RecordLimits;
import org.quadrat.archive.ViewerCache;
import org.quadrat.archive.census.Census;
import org.quadrat.archive.census.Censuses;
import org.quadrat.archive.census.TaxonShare;
import org.quadrat.database.Database;

/** Gathers what the home page shows. */
@ApplicationScoped
public class Overviews {
    private static final int NEWEST_PROJECTS = 6;

    private final Database database;
    private final Censuses censuses;
    private final RecordLimits limits;
    private final ViewerCache<Overview> cache;

    Overviews(Database database, Censuses censuses, RecordLimits limits, DataVersion version) {
        this.cache = ViewerCache.ofSmallResults(version);
        this.database = database;
        this.censuses = censuses;
        this.limits = limits;
    }

    public Overview current() {
        return cache.get("overview", this::gather);
    }

    private Overview gather() {
        Census census = censuses.seen();
        List<TaxonShare> taxa = census.recorded();
        return database.call(handle -> {
            long projects = Project.count();
            return new Overview(
                    projects,
                    handle.select("SELECT count(*) FROM site").mapTo(Long.class).one(),
                    census.visits(),
                    census.coverRecords().getSum(),
                    taxa.size(),
                    census.checklist().taxa().size(),
                    VisitYears.ofArchive(handle),
                    taxa.stream().limit(limits.commonestTaxa()).toList(),
                    ProjectLine.page(handle, ProjectLine.Order.PUBLISHED, new Paging(1, NEWEST_PROJECTS, projects)));
        });
    }
}
