package org.quadrat.ecology.ordination;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on dense vectors. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Adds a multiple of the vector to the target, in place. */
    static void add(double[] target, double factor, double[] vector) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * vector[i];
        }
    }

    static double[] scaled(double[] vector, double factor) {
        double[] scaled = new double[vector.length];
        add(scaled, factor, vector);
        return scaled;
    }

    static double[] centred(double[] vector) {
        double mean = Arrays.stream(vector).average().orElse(0);
        return Arrays.stream(vector).map(value -> value - mean).toArray();
    }

    static double[] of(int size, IntToDoubleFunction element) {
        double[] vector = new double[size];
        Arrays.setAll(vector, element);
        return vector;
    }

    static double weightedMean(double[] values, double[] weights) {
        return dot(values, weights) / Arrays.stream(weights).sum();
    }
}
