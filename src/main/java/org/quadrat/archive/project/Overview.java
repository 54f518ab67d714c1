package org.quadrat.archive.project;

import java.util.List;
import org.quadrat.archive.listing.VisitCount;
import org.quadrat.archive.occurrence.TaxonShare;

/**
 * The archive at a glance, as far as the viewer may see it.
 *
 * @param taxa the number of accepted taxa found alive
 * @param names the number of names in the checklist
 */
public record Overview(
        long projects,
        long sites,
        int visits,
        long coverRecords,
        int taxa,
        int names,
        List<VisitCount> years,
        List<TaxonShare> commonest,
        List<ProjectLine> newest) {}
