package org.quadrat.archive.soil;

/** A colour in CIE 1976 L*a*b* under D65. The constants are those of that standard and of sRGB (IEC 61966-2-1). */
record Cielab(double lightness, double a, double b) {
    private static final double KNEE = 6.0 / 29;

    static double lightnessOf(double luminance) {
        double compressed =
                luminance > Math.pow(KNEE, 3) ? Math.cbrt(luminance) : luminance / (3 * KNEE * KNEE) + 4.0 / 29;
        return 116 * compressed - 16;
    }

    /** Channels that a screen cannot reach are clipped. */
    String hex() {
        double level = (lightness + 16) / 116;
        double x = 0.9505 * expanded(level + a / 500);
        double y = expanded(level);
        double z = 1.0890 * expanded(level - b / 200);
        return "#%02x%02x%02x"
                .formatted(
                        channel(3.2406 * x - 1.5372 * y - 0.4986 * z),
                        channel(-0.9689 * x + 1.8758 * y + 0.0415 * z),
                        channel(0.0557 * x - 0.2040 * y + 1.0570 * z));
    }

    private static double expanded(double compressed) {
        return compressed > KNEE ? Math.pow(compressed, 3) : 3 * KNEE * KNEE * (compressed - 4.0 / 29);
    }

    private static long channel(double linear) {
        double clipped = Math.max(0, Math.min(1, linear));
        return Math.round(255 * (clipped <= 0.0031308 ? 12.92 * clipped : 1.055 * Math.pow(clipped, 1 / 2.4) - 0.055));
    }
}
