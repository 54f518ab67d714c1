package org.quadrat.ecology.ordination;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.UnsuitableDataException;

/**
 * Finds the largest eigenvalues of a symmetric matrix that is known only by its product with a vector. It starts from as
 * many vectors as axes are wanted, because one alone would miss a repeated eigenvalue, as disconnected data have.
 */
final class Lanczos {
    /** Residuals and eigenvalues below this share of the matrix's norm are rounding error. */
    private static final double TOLERANCE = 1e-11;

    /** Bounds the memory. Real data need a few hundred vectors at most. */
    private static final int MAX_VECTORS = 1_500;

    /** Testing for convergence costs a dense decomposition, so each test waits for this much more basis. */
    private static final double GROWTH = 1.25;

    private final UnaryOperator<double[]> matrix;
    private final List<double[]> basis = new ArrayList<>();
    /** For each basis vector multiplied so far, the coordinates of the product in the basis. */
    private final List<double[]> products = new ArrayList<>();

    private double norm;

    private Lanczos(UnaryOperator<double[]> matrix) {
        this.matrix = matrix;
    }

    /** Up to {@code count} pairs with positive values, from the largest. */
    static List<Eigenpair> largest(int count, int size, UnaryOperator<double[]> matrix, Computation computation) {
        Ordination.checkAxes(count);
        Lanczos lanczos = new Lanczos(matrix);
        SplittableRandom fixed = new SplittableRandom(0);
        for (int start = 0; start < Math.min(count, size); start++) {
            lanczos.extendBasis(fixed.doubles(size, -1, 1).toArray());
        }
        return lanczos.iterate(count, computation);
    }

    private List<Eigenpair> iterate(int count, Computation computation) {
        for (int wanted = 2 * count; wanted <= MAX_VECTORS; wanted = (int) (wanted * GROWTH) + count) {
            while (products.size() < Math.min(wanted, basis.size())) {
                computation.report("Axes", products.size(), 0);
                double[] product = matrix.apply(basis.get(products.size()));
                norm = Math.max(norm, Vectors.length(product));
                products.add(extendBasis(product));
            }
            List<Eigenpair> leading =
                    Eigenpair.allOf(projection()).stream().limit(count).toList();
            if (leading.stream().allMatch(pair -> residual(pair) <= TOLERANCE * norm)) {
                return leading.stream()
                        .filter(pair -> pair.value > TOLERANCE * norm)
                        .map(this::expanded)
                        .toList();
            }
        }
        throw new UnsuitableDataException(
                "The axes are too alike to tell apart. Ask for fewer axes, or narrow the selection.");
    }

    /** Adds what is new in the vector to the basis, and returns the vector's coordinates. */
    private double[] extendBasis(double[] vector) {
        double[] coordinates = new double[basis.size() + 1];
        // The second pass removes what rounding left of the first.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < basis.size(); i++) {
                double along = Vectors.dot(basis.get(i), vector);
                coordinates[i] += along;
                Vectors.add(vector, -along, basis.get(i));
            }
        }
        double remainder = Vectors.length(vector);
        if (remainder > TOLERANCE * norm && basis.size() < vector.length) {
            coordinates[basis.size()] = remainder;
            basis.add(Vectors.scaled(vector, 1 / remainder));
        }
        return coordinates;
    }

    private DMatrixRMaj projection() {
        DMatrixRMaj projection = new DMatrixRMaj(products.size(), products.size());
        for (int column = 0; column < products.size(); column++) {
            for (int row = 0; row <= column; row++) {
                projection.set(row, column, products.get(column)[row]);
                projection.set(column, row, products.get(column)[row]);
            }
        }
        return projection;
    }

    /** The part of the pair's product that falls on the basis vectors not yet multiplied. */
    private double residual(Eigenpair pair) {
        double[] outside = new double[basis.size() + 1];
        for (int column = 0; column < products.size(); column++) {
            double[] product = products.get(column);
            for (int row = products.size(); row < product.length; row++) {
                outside[row] += product[row] * pair.vector[column];
            }
        }
        return Vectors.length(outside);
    }

    private Eigenpair expanded(Eigenpair pair) {
        double[] vector = new double[basis.get(0).length];
        for (int i = 0; i < products.size(); i++) {
            Vectors.add(vector, pair.vector[i], basis.get(i));
        }
        return new Eigenpair(pair.value, vector);
    }
}
