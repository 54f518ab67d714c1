package org.quadrat.catalog;

import org.jspecify.annotations.Nullable;

/**
 * One row of a vocabulary.
 *
 * @param written what stands for the term in files and downloads: the term, or its code where that is the custom
 * @param kind a ground element's type: abiotic, ground or both
 */
public record Term(
        String key,
        String term,
        String written,
        @Nullable String definition,
        @Nullable String kind) {}
