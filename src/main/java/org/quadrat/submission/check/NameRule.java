package org.quadrat.submission.check;

import java.util.List;

/** The rule that sets {@code name_adjudicated} to a checklist name, on each row that it can settle. */
public interface NameRule extends Rule {
    /** The original names that it has left for a reviewer. */
    default List<String> openNames() {
        return List.of();
    }
}
