package org.quadrat.archive.place;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Locale;

/** The months in which visits are expected. A first month later than the last runs through the new year. */
public record Season(Month first, Month last) {
    private static final double TROPIC = 23.44;

    /** The warmer half of the year, or all of it where the region reaches the tropics. */
    static Season between(double south, double north) {
        if (south > TROPIC) {
            return new Season(Month.MAY, Month.OCTOBER);
        }
        return north < -TROPIC ? new Season(Month.NOVEMBER, Month.APRIL) : new Season(Month.JANUARY, Month.DECEMBER);
    }

    public String inWords() {
        return first.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " to "
                + last.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    public boolean contains(Month month) {
        boolean begun = month.compareTo(first) >= 0;
        boolean notOver = month.compareTo(last) <= 0;
        return first.compareTo(last) <= 0 ? begun && notOver : begun || notOver;
    }
}
