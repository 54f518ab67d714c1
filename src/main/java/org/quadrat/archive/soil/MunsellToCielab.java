package org.quadrat.archive.soil;

/**
 * Where a Munsell colour lies in CIELAB. Lightness is that of ASTM D1535. The other two axes are a least-squares fit to
 * the renotation of Newhall, Nickerson and Judd (1943), adapted to D65; docs/visitor.md gives its accuracy.
 */
final class MunsellToCielab {
    /** The fit saw no higher chroma, and a screen shows hardly any. */
    private static final int HIGHEST_CHROMA = 20;

    private static final double[] LUMINANCE_PERCENT = {0, 1.1914, -0.22533, 0.23352, -0.020484, 0.00081939};

    // Rows: 1, cos h, sin h, cos 2h, sin 2h, cos 3h, sin 3h. Columns: c, cv, cv², c², with value and chroma in tenths.
    private static final double[][] GREEN_TO_RED = {
        {6.50, -22.48, 7.28, 2.22},
        {50.87, 8.53, -10.36, -2.39},
        {-3.46, 7.16, -4.23, -1.15},
        {-1.40, 3.97, -5.79, -3.02},
        {0.51, 4.05, -4.67, -1.04},
        {-5.15, 9.21, -7.18, 1.52},
        {2.56, -10.80, 8.47, 0.88}
    };
    private static final double[][] BLUE_TO_YELLOW = {
        {-1.48, 36.82, -22.90, -1.17},
        {-2.95, 11.91, -16.19, 2.80},
        {48.81, 18.28, -17.60, 0.46},
        {-5.54, 7.41, -6.47, -2.10},
        {-1.12, 4.00, -7.49, -1.19},
        {-3.24, 20.53, -15.86, -0.86},
        {-4.74, 3.95, -5.43, 2.32}
    };

    private MunsellToCielab() {}

    /** @param hue in radians round the hue circle, from 10RP */
    static Cielab colour(double hue, double value, int chroma) {
        double luminance = 0;
        for (int power = 1; power < LUMINANCE_PERCENT.length; power++) {
            luminance += LUMINANCE_PERCENT[power] * Math.pow(value, power) / 100;
        }
        double v = value / 10;
        double c = Math.min(chroma, HIGHEST_CHROMA) / 10.0;
        double[] terms = {c, c * v, c * v * v, c * c};
        return new Cielab(
                Cielab.lightnessOf(luminance), series(GREEN_TO_RED, hue, terms), series(BLUE_TO_YELLOW, hue, terms));
    }

    private static double series(double[][] coefficients, double hue, double[] terms) {
        double sum = 0;
        for (int row = 0; row < coefficients.length; row++) {
            int harmonic = (row + 1) / 2;
            double wave = row > 0 && row % 2 == 0 ? Math.sin(harmonic * hue) : Math.cos(harmonic * hue);
            for (int term = 0; term < terms.length; term++) {
                sum += coefficients[row][term] * terms[term] * wave;
            }
        }
        return sum;
    }
}
