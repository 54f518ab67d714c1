package org.quadrat.exchange.matrix;

import org.quadrat.archive.matrix.Matrices;
import org.quadrat.archive.matrix.MatrixOptions;
import org.quadrat.archive.matrix.MatrixParameters;
import org.quadrat.archive.query.CsvOptions;
import org.quadrat.exchange.Export;
import org.quadrat.exchange.ExportRequest;

/** A format that takes the matrix's options. */
public abstract class MatrixExport implements Export {
    private final MatrixParameters parameters;
    private final Matrices matrices;

    protected MatrixExport(MatrixParameters parameters, Matrices matrices) {
        this.parameters = parameters;
        this.matrices = matrices;
    }

    @Override
    public void check(ExportRequest request) {
        parameters.parse(request.selection().options());
        CsvOptions.read(request.selection().options());
    }

    protected SelectedMatrix matrixOf(ExportRequest request) {
        MatrixOptions options = parameters.parse(request.selection().options());
        return new SelectedMatrix(
                matrices, request.selection(), options, matrices.outline(request.selection(), options));
    }
}
