package org.quadrat.ecology.ordination;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.quadrat.ecology.UnsuitableDataException;

/** An eigenvalue and its unit vector. */
final class Eigenpair {
    final double value;
    final double[] vector;

    Eigenpair(double value, double[] vector) {
        this.value = value;
        this.vector = vector;
    }

    /** All pairs of a small symmetric matrix, from the largest value. */
    static List<Eigenpair> allOf(DMatrixRMaj symmetric) {
        EigenDecomposition_F64<DMatrixRMaj> decomposition =
                DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
        if (!decomposition.decompose(symmetric)) {
            throw new UnsuitableDataException("The axes could not be found for these data.");
        }
        return IntStream.range(0, symmetric.numRows)
                .mapToObj(i -> new Eigenpair(
                        decomposition.getEigenvalue(i).real, requireNonNull(decomposition.getEigenVector(i)).data))
                .sorted(Comparator.comparingDouble(pair -> -pair.value))
                .toList();
    }
}
