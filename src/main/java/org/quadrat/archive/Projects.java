package org.quadrat.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

@ApplicationScoped
public class Projects {
    /** Held by whoever changes published rows, or the terms that a publication has checked them against. */
    public static final String PUBLISHING_LOCK = "publishing";

    /** Whether the viewer sees any project that was made up for demonstration. */
    @Transactional
    public boolean anyInvented() {
        return Project.count("invented", true) > 0;
    }
}
