package org.quadrat.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

@ApplicationScoped
public class Projects {
    /** Whether the viewer sees any project that was made up for demonstration. */
    @Transactional
    public boolean anyInvented() {
        return Project.count("invented", true) > 0;
    }
}
