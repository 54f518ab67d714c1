package org.quadrat.ecology.distance;

import java.util.List;
import org.quadrat.ecology.Computation;
import org.quadrat.ecology.UnsuitableDataException;

/** Great-circle distances between visits. */
public final class GeographicDistance {
    private static final double MEAN_EARTH_RADIUS_KM = 6371.0088;

    /** Where a visit took place, in decimal degrees. */
    public record Location(String visit, double latitude, double longitude) {
        public Location {
            if (!Double.isFinite(latitude) || !Double.isFinite(longitude)) {
                throw new UnsuitableDataException("The visit " + visit + " has no position.");
            }
        }
    }

    private GeographicDistance() {}

    public static DistanceMatrix kilometres(List<Location> locations, Computation computation) {
        int size = locations.size();
        double[] values = DistanceMatrix.allocate(size);
        computation.forEach("Geographic distances", size, one -> {
            for (int other = one + 1; other < size; other++) {
                values[DistanceMatrix.offset(size, one) + other] = between(locations.get(one), locations.get(other));
            }
        });
        return new DistanceMatrix(locations.stream().map(Location::visit).toList(), values);
    }

    /** In kilometres. */
    public static double between(Location one, Location other) {
        double narrowing = Math.cos(Math.toRadians(one.latitude())) * Math.cos(Math.toRadians(other.latitude()));
        double haversine = haversine(one.latitude() - other.latitude())
                + narrowing * haversine(one.longitude() - other.longitude());
        return 2 * MEAN_EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }

    private static double haversine(double degrees) {
        return Math.pow(Math.sin(Math.toRadians(degrees) / 2), 2);
    }
}
