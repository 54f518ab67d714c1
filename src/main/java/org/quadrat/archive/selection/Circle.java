package org.quadrat.archive.selection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.quadrat.archive.place.GeoPoint;

/** Within a distance of a point, measured on the ellipsoid. */
record Circle(BigDecimal longitude, BigDecimal latitude, BigDecimal km) implements Area {
    /** No degree of latitude is shorter. */
    private static final BigDecimal KM_PER_DEGREE = BigDecimal.valueOf(110);

    static Area read(String value) {
        SelectionParameter parameter = SelectionParameter.NEAR;
        List<BigDecimal> parts =
                Coordinates.read(parameter, value, 3, "Give longitude,latitude,km, such as -149.6,68.6,25.");
        Circle circle = new Circle(parts.get(0), parts.get(1), parts.get(2));
        Coordinates.requireOnEarth(parameter, value, circle.longitude, circle.latitude);
        if (circle.km.signum() < 0) {
            throw parameter.refusal(value, "The distance must not be negative.");
        }
        return circle;
    }

    @Override
    public String written() {
        return Coordinates.written(longitude, latitude, km);
    }

    @Override
    public String words() {
        return "within %s km of %s, %s"
                .formatted(km.toPlainString(), Coordinates.latitude(latitude), Coordinates.longitude(longitude));
    }

    /** The band of latitude spares most sites the costly distance. */
    @Override
    public String condition(Bindings bindings) {
        BigDecimal reach = km.divide(KM_PER_DEGREE, 3, RoundingMode.UP);
        return "site.latitude_dd BETWEEN %s AND %s AND ST_DWithin(site.geom::geography, %s::geography, %s)"
                .formatted(
                        bindings.bind(latitude.subtract(reach)),
                        bindings.bind(latitude.add(reach)),
                        bindings.bind(new GeoPoint(latitude.doubleValue(), longitude.doubleValue()).geometry()),
                        bindings.bind(km.movePointRight(3)));
    }
}
