package org.quadrat.web.records;

import org.quadrat.access.OrganizationRole;
import org.quadrat.access.Viewer;

/** Which changes a page offers the viewer. The pages that make them check again. */
public record OfferedChanges(Viewer viewer, int ownerId) {
    public boolean revising() {
        return viewer.holds(OrganizationRole.CONTRIBUTOR, ownerId);
    }

    public boolean settings() {
        return viewer.admin() || viewer.holds(OrganizationRole.MANAGER, ownerId);
    }

    public boolean sitePrivacy() {
        return viewer.isStaff() || viewer.holds(OrganizationRole.MANAGER, ownerId);
    }
}
