package org.quadrat.ecology;

import java.util.Locale;

/** The selection is larger than a method's {@link SizeLimit}. */
public final class TooManyVisitsException extends UnsuitableDataException {
    TooManyVisitsException(String method, int limit, int visits) {
        super(String.format(
                Locale.ENGLISH,
                "%s takes at most %,d visits, and this selection has %,d. Narrow the selection, for instance to a project or an area.",
                method,
                limit,
                visits));
    }
}
