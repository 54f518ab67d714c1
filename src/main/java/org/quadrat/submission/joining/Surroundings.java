package org.quadrat.submission.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.submission.draft.DraftSheet;

/**
 * What is known of a submission besides its files.
 *
 * @param organization empty on the command line, as the person is
 * @param rows the projects, sites and visits that were typed, and those of the published project that it amends
 * @param publishedSites where those of some site codes lie that the archive already has
 */
public record Surroundings(
        String title,
        String organization,
        String person,
        List<DraftSheet> rows,
        Function<Set<String>, Map<String, GeoPoint>> publishedSites) {}
