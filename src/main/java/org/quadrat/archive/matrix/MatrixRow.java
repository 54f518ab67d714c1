package org.quadrat.archive.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One visit of a matrix.
 *
 * @param coverType the type that its cells hold, if it has any
 * @param severalCoverTypes whether it also has records of another type, which are left out
 * @param cells in order of name
 */
public record MatrixRow(
        VisitFacts visit, @Nullable String coverType, boolean severalCoverTypes, List<MatrixCell> cells) {}
