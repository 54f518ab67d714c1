package org.quadrat.archive.listing;

import org.jspecify.annotations.Nullable;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.refusal.NoSuchRecord;

/** One page of a numbered list. */
public record Paging(int number, int size, long total) {
    /** @param asked the {@code page} parameter, if one was given */
    public static Paging of(@Nullable String asked, int size, long total) {
        if (asked != null && !asked.matches("[1-9]\\d{0,8}")) {
            throw new InvalidInput("The parameter page must be a whole number from 1.");
        }
        Paging paging = new Paging(asked == null ? 1 : Integer.parseInt(asked), size, total);
        if (paging.number() > paging.pages()) {
            throw new NoSuchRecord("page");
        }
        return paging;
    }

    public int pages() {
        return (int) Math.max(1, (total + size - 1) / size);
    }

    public long offset() {
        return (number - 1L) * size;
    }

    public int previous() {
        return number - 1;
    }

    /** Zero on the last page, as {@link #previous} is on the first. */
    public int next() {
        return number < pages() ? number + 1 : 0;
    }
}
