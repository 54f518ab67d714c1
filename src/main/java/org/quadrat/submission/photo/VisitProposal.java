package org.quadrat.submission.photo;

import org.jspecify.annotations.Nullable;

/**
 * The visit that a picture seems to belong to.
 *
 * @param visit null if none fits, or several do
 * @param sure whether nothing speaks against it, so that it is ticked for the contributor
 * @param direction in degrees, from the end of the file's name or else from the camera's compass
 */
public record VisitProposal(
        @Nullable String visit,
        boolean sure,
        String reason,
        @Nullable Integer direction) {}
