package org.quadrat.taxonomy.edition;

import java.time.Instant;

/** A checklist file that was loaded, with the number of names that it left and of each {@link NameChange.Kind}. */
public record Edition(
        Instant loadedAt,
        String loadedBy,
        String fileName,
        int names,
        int added,
        int removed,
        int kept,
        int moved,
        int recoded,
        int revised) {}
