package org.quadrat.exchange.matrix;

import jakarta.inject.Singleton;
import java.io.OutputStream;
import org.quadrat.archive.matrix.Matrices;
import org.quadrat.archive.matrix.MatrixCell;
import org.quadrat.archive.matrix.MatrixParameters;
import org.quadrat.exchange.ExportFile;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.tabular.output.CsvOutput;

@Singleton
class MatrixCsv extends MatrixExport {
    MatrixCsv(MatrixParameters parameters, Matrices matrices) {
        super(parameters, matrices);
    }

    @Override
    public ExportFile file() {
        return ExportFile.MATRIX_CSV;
    }

    @Override
    public void write(ExportRequest request, OutputStream out) {
        matrixOf(request)
                .writeWide(new CsvOutput(out, request.selection().options().flag("bom")), MatrixCell::written);
    }
}
