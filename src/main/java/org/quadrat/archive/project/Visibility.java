package org.quadrat.archive.project;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Who may see a project.
 *
 * @param until the day (UTC) on which a private project opens, if it ever does
 */
public record Visibility(boolean isPrivate, @Nullable LocalDate until) {
    public static final Visibility PUBLIC = new Visibility(false, null);

    /** What {@link #today} decides, as SQL on a row of {@code project}. */
    public static final String PRIVATE_TODAY = "(private AND coalesce(private_until > current_date, true))";

    /** An embargo that has run out is public, whether or not the project's row says so yet. */
    public static Visibility today(boolean markedPrivate, @Nullable LocalDate until) {
        boolean ranOut = until != null && !until.isAfter(LocalDate.now(ZoneOffset.UTC));
        return markedPrivate && !ranOut ? new Visibility(true, until) : PUBLIC;
    }

    public String label() {
        if (!isPrivate) {
            return "public";
        }
        return until == null ? "private" : "private until " + until;
    }
}
