package org.quadrat.ecology.ordination;

import java.util.ArrayList;
import java.util.List;
import org.quadrat.ecology.Computation;

/** Walks down to a local minimum by limited-memory BFGS, backtracking along each direction. */
final class Descent {
    /** A function that is never negative. */
    interface Surface {
        /** The value at the position. Also fills in the gradient. */
        double height(double[] position, double[] gradient);
    }

    private static final int REMEMBERED_STEPS = 8;
    private static final int MAX_STEPS = 500;
    private static final int MAX_HALVINGS = 25;
    /** Armijo's condition: the share of the promised fall that a step must deliver. */
    private static final double SUFFICIENT_FALL = 1e-4;
    /** With no curvature known, the first step moves this share of the position's length. */
    private static final double FIRST_STEP = 0.2;
    /** The walk ends when a step lowers the height by less than this share. */
    private static final double LEVEL = 1e-6;
    /** A squared stress this low is a perfect fit. */
    private static final double FLOOR = 1e-8;

    private final Surface surface;
    private final List<double[]> moves = new ArrayList<>();
    private final List<double[]> gradientChanges = new ArrayList<>();
    private double[] position;
    private double[] gradient;
    private double height;

    Descent(Surface surface, double[] start) {
        this.surface = surface;
        position = start;
        gradient = new double[start.length];
        height = surface.height(start, gradient);
    }

    double[] position() {
        return position;
    }

    double height() {
        return height;
    }

    /** Whether it came to rest before the steps ran out. */
    boolean run(Computation computation) {
        for (int step = 0; step < MAX_STEPS; step++) {
            double before = height;
            if (height < FLOOR || Vectors.length(gradient) == 0) {
                return true;
            }
            stepAlong(direction(), computation);
            if (before - height <= LEVEL * before) {
                return true;
            }
        }
        return false;
    }

    private void stepAlong(double[] direction, Computation computation) {
        double slope = Vectors.dot(direction, gradient);
        double[] nextGradient = new double[gradient.length];
        for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
            computation.checkCancelled();
            double length = Math.scalb(1.0, -halvings);
            double[] next = position.clone();
            Vectors.add(next, length, direction);
            double nextHeight = surface.height(next, nextGradient);
            if (nextHeight <= height + SUFFICIENT_FALL * length * slope) {
                remember(
                        Vectors.scaled(direction, length), Vectors.of(next.length, i -> nextGradient[i] - gradient[i]));
                position = next;
                gradient = nextGradient;
                height = nextHeight;
                return;
            }
        }
    }

    private void remember(double[] move, double[] gradientChange) {
        if (Vectors.dot(move, gradientChange) <= 0) {
            // The surface curves downwards here, which the remembered steps cannot describe.
            moves.clear();
            gradientChanges.clear();
            return;
        }
        moves.add(move);
        gradientChanges.add(gradientChange);
        if (moves.size() > REMEMBERED_STEPS) {
            moves.remove(0);
            gradientChanges.remove(0);
        }
    }

    private double[] direction() {
        if (moves.isEmpty()) {
            return Vectors.scaled(gradient, -FIRST_STEP * Vectors.length(position) / Vectors.length(gradient));
        }
        int last = moves.size() - 1;
        double[] curvatures = Vectors.of(moves.size(), i -> Vectors.dot(moves.get(i), gradientChanges.get(i)));
        double[] shares = new double[moves.size()];
        double[] direction = Vectors.scaled(gradient, -1);
        for (int i = last; i >= 0; i--) {
            shares[i] = Vectors.dot(moves.get(i), direction) / curvatures[i];
            Vectors.add(direction, -shares[i], gradientChanges.get(i));
        }
        direction = Vectors.scaled(
                direction, curvatures[last] / Vectors.dot(gradientChanges.get(last), gradientChanges.get(last)));
        for (int i = 0; i <= last; i++) {
            Vectors.add(
                    direction,
                    shares[i] - Vectors.dot(gradientChanges.get(i), direction) / curvatures[i],
                    moves.get(i));
        }
        return direction;
    }
}
