package org.quadrat.archive.project;

import jakarta.enterprise.context.ApplicationScoped;
import org.quadrat.archive.version.DataVersion;
import org.quadrat.archive.version.ViewerCache;
import org.quadrat.database.Database;

@ApplicationScoped
public class Projects {

    /** Held by whoever changes published rows, or the terms that a publication has checked them against. */
    public static final String PUBLISHING_LOCK = "publishing";

    private final Database database;
    private final ViewerCache<Boolean> invented;

    Projects(Database database, DataVersion version) {
        this.database = database;
        this.invented = ViewerCache.ofSmallResults(version);
    }

    /** Whether the viewer sees any project that was made up for demonstration. */
    public boolean anyInvented() {
        return invented.get(
                "",
                () -> database.call(handle -> handle.select("SELECT EXISTS (SELECT FROM project WHERE invented)")
                        .mapTo(Boolean.class)
                        .one()));
    }
}
