package org.quadrat.taxonomy.match;

import java.util.List;

/**
 * What the matcher makes of one written name.
 *
 * @param automatic whether the first suggestion may be accepted without a reviewer
 * @param confident whether the first suggestion is strong and has no close rival, and so fit to accept in bulk
 * @param suggestions best first, with one name for each accepted taxon
 */
public record NameMatch(String name, boolean automatic, boolean confident, List<Suggestion> suggestions) {}
