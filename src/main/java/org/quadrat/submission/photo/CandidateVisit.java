package org.quadrat.submission.photo;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A visit that a picture may belong to. A draft may still lack its date or its position. */
public record CandidateVisit(
        String code,
        String site,
        @Nullable LocalDate date,
        @Nullable Double latitude,
        @Nullable Double longitude) {}
