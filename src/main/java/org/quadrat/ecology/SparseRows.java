package org.quadrat.ecology;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The non-zero cells of a matrix, row after row and by column within a row. Immutable. The cells of a row are numbered
 * from {@link #start} up to {@link #end}.
 */
public final class SparseRows {
    /** Gives a cell its new value. */
    @FunctionalInterface
    public interface CellFunction {
        double apply(int row, int column, double value);
    }

    private final int columnCount;
    private final int[] starts;
    private final int[] columns;
    private final double[] values;

    SparseRows(int columnCount, int[] starts, int[] columns, double[] values) {
        this.columnCount = columnCount;
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }

    public int rowCount() {
        return starts.length - 1;
    }

    public int columnCount() {
        return columnCount;
    }

    public int cellCount() {
        return starts[rowCount()];
    }

    public int start(int row) {
        return starts[row];
    }

    public int end(int row) {
        return starts[row + 1];
    }

    /** The number of non-zero cells in the row. */
    public int count(int row) {
        return end(row) - start(row);
    }

    public int column(int cell) {
        return columns[cell];
    }

    public double value(int cell) {
        return values[cell];
    }

    public double get(int row, int column) {
        int cell = Arrays.binarySearch(columns, start(row), end(row), column);
        return cell < 0 ? 0 : values[cell];
    }

    /** A copy of the row's non-zero values. */
    public double[] values(int row) {
        return Arrays.copyOfRange(values, start(row), end(row));
    }

    /** A copy of the row with its zeros. */
    public double[] dense(int row) {
        double[] dense = new double[columnCount];
        for (int cell = start(row); cell < end(row); cell++) {
            dense[columns[cell]] = values[cell];
        }
        return dense;
    }

    public double[] sums() {
        return perRow(row -> Arrays.stream(values, start(row), end(row)).sum());
    }

    public double[] sumsOfSquares() {
        return perRow(row -> Arrays.stream(values, start(row), end(row))
                .map(value -> value * value)
                .sum());
    }

    public double[] maxima() {
        return perRow(row -> Arrays.stream(values, start(row), end(row)).max().orElse(0));
    }

    private double[] perRow(IntToDoubleFunction summary) {
        return IntStream.range(0, rowCount()).mapToDouble(summary).toArray();
    }

    /** The product of this matrix and a vector with one element a column. */
    public double[] times(double[] vector) {
        double[] product = new double[rowCount()];
        for (int row = 0; row < product.length; row++) {
            double sum = 0;
            for (int cell = start(row); cell < end(row); cell++) {
                sum += values[cell] * vector[columns[cell]];
            }
            product[row] = sum;
        }
        return product;
    }

    /** Maps the non-zero cells, and drops those that become zero. */
    public SparseRows map(CellFunction function) {
        int[] newStarts = new int[starts.length];
        int[] newColumns = new int[cellCount()];
        double[] newValues = new double[cellCount()];
        int kept = 0;
        for (int row = 0; row < rowCount(); row++) {
            for (int cell = start(row); cell < end(row); cell++) {
                newColumns[kept] = columns[cell];
                newValues[kept] = function.apply(row, columns[cell], values[cell]);
                kept += newValues[kept] == 0 ? 0 : 1;
            }
            newStarts[row + 1] = kept;
        }
        return new SparseRows(columnCount, newStarts, newColumns, newValues);
    }

    /** The given rows, in the given order. */
    public SparseRows rows(int[] rows) {
        int[] newStarts = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            newStarts[i + 1] = newStarts[i] + count(rows[i]);
        }
        int[] newColumns = new int[newStarts[rows.length]];
        double[] newValues = new double[newColumns.length];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(columns, start(rows[i]), newColumns, newStarts[i], count(rows[i]));
            System.arraycopy(values, start(rows[i]), newValues, newStarts[i], count(rows[i]));
        }
        return new SparseRows(columnCount, newStarts, newColumns, newValues);
    }

    public SparseRows transposed() {
        int[] newStarts = new int[columnCount + 1];
        for (int cell = 0; cell < cellCount(); cell++) {
            newStarts[columns[cell] + 1]++;
        }
        for (int column = 0; column < columnCount; column++) {
            newStarts[column + 1] += newStarts[column];
        }
        int[] next = newStarts.clone();
        int[] newColumns = new int[cellCount()];
        double[] newValues = new double[cellCount()];
        for (int row = 0; row < rowCount(); row++) {
            for (int cell = start(row); cell < end(row); cell++) {
                int place = next[columns[cell]]++;
                newColumns[place] = row;
                newValues[place] = values[cell];
            }
        }
        return new SparseRows(rowCount(), newStarts, newColumns, newValues);
    }
}
