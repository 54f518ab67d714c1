package org.quadrat.analysis.study;

import java.util.List;
import java.util.function.Supplier;
import org.quadrat.archive.matrix.LoadedMatrix;
import org.quadrat.archive.matrix.MatrixOptions;
import org.quadrat.archive.matrix.SynonymUse;

/** What the archive gives an analysis. Synonyms cost a query, so they are read only on demand. */
public record StudyData(LoadedMatrix community, MatrixOptions options, Supplier<List<SynonymUse>> synonyms) {}
