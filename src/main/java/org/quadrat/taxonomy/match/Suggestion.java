package org.quadrat.taxonomy.match;

import org.quadrat.taxonomy.Taxon;

/** A checklist name that may be what was meant, and why, in sentences of plain text. */
public record Suggestion(Taxon taxon, MatchKind kind, String reason) {}
