package org.quadrat.submission.publish;

import java.time.Instant;

/**
 * One published state of a project.
 *
 * @param restorable whether a later revision has superseded it, so that its rows are kept
 */
public record Revision(
        int number, Instant publishedAt, String note, int added, int changed, int removed, boolean restorable) {}
