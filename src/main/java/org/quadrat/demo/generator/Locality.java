package org.quadrat.demo.generator;

import java.util.List;
import org.quadrat.archive.place.GeoPoint;

/** A circle of land in which a project places plots, taking its communities in turn. */
record Locality(String code, double latitude, double longitude, double radiusKm, int plots, List<String> communities) {
    private static final double KM_PER_DEGREE = 111.2;

    GeoPoint scatter(SeededRandom chance) {
        return toward(chance.between(0, 2 * Math.PI), radiusKm * Math.sqrt(chance.between(0, 1)));
    }

    GeoPoint toward(double bearing, double distanceKm) {
        double degrees = distanceKm / KM_PER_DEGREE;
        double north = degrees * StrictMath.cos(bearing);
        double east = degrees * StrictMath.sin(bearing) / StrictMath.cos(Math.toRadians(latitude));
        return new GeoPoint(toMetre(latitude + north), toMetre(longitude + east));
    }

    private static double toMetre(double degrees) {
        return Math.round(degrees * 1e5) / 1e5;
    }
}
