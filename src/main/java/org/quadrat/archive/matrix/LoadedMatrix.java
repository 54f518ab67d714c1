package org.quadrat.archive.matrix;

import java.util.List;
import org.quadrat.ecology.CommunityMatrix;

/** A matrix in memory. The visits and the outline's taxa are in the order of its rows and columns. */
public record LoadedMatrix(CommunityMatrix matrix, List<VisitFacts> visits, MatrixOutline outline) {}
