package org.quadrat.submission.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.place.ArchiveRegion;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Problem;

/** Brings each site's coordinates to NAD83 and checks that they lie in the archive's region. */
final class Georeference implements Rule {
    private static final String LATITUDE = "latitude_dd";
    private static final String LONGITUDE = "longitude_dd";
    private static final String DATUM = "h_datum";

    /** About a centimetre. */
    private static final double NO_SHIFT_DEGREES = 1e-7;

    private final Transformations transformations;
    private final ArchiveRegion region;
    private final Map<String, Optional<CoordinateSystem>> systems = new HashMap<>();
    private final Set<CoordinateSystem> announced = new HashSet<>();

    Georeference(Transformations transformations, ArchiveRegion region) {
        this.transformations = transformations;
        this.region = region;
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() != Table.SITE) {
            return;
        }
        BigDecimal y = row.number(LATITUDE);
        BigDecimal x = row.number(LONGITUDE);
        row.set(LATITUDE, null);
        row.set(LONGITUDE, null);
        CoordinateSystem system = systemOf(row);
        if (system == null || y == null || x == null || (!system.projected() && !isInRegion(row, y, x))) {
            return;
        }
        if (system.epsg() != CoordinateSystem.NAD83 && announced.add(system)) {
            row.report(
                    Problem.COORDINATES_TRANSFORMED,
                    DATUM,
                    "Coordinates in " + system.name() + " are stored as NAD83, and kept as given on the submission. "
                            + system.accuracy());
        }
        if (system.epsg() == CoordinateSystem.NAD83 || system.epsg() == CoordinateSystem.WGS84) {
            row.set(LATITUDE, NumberReader.round(row, Table.SITE.field(LATITUDE), y));
            row.set(LONGITUDE, NumberReader.round(row, Table.SITE.field(LONGITUDE), x));
        } else {
            transform(row, system, y.doubleValue(), x.doubleValue());
        }
    }

    private @Nullable CoordinateSystem systemOf(CheckedRow row) {
        String chosen = row.sheet().conventions().coordinateSystem();
        String written = chosen != null ? chosen : row.text(DATUM);
        if (written == null) {
            // Without the column, which is reported as missing, degrees are the only reading there is.
            return row.sheet().provides(Table.SITE.field(DATUM))
                    ? null
                    : named("NAD83").orElse(null);
        }
        Optional<CoordinateSystem> system = named(written);
        row.set(DATUM, system.isPresent() ? "NAD83" : null);
        if (system.isEmpty()) {
            row.report(
                    Problem.UNKNOWN_DATUM,
                    DATUM,
                    "“" + written + "” is not a datum that the archive knows. Give NAD83, WGS84, NAD27, "
                            + "Alaska Albers, a UTM zone with its datum (NAD83 UTM 6N) or an EPSG code.");
        }
        return system.orElse(null);
    }

    private Optional<CoordinateSystem> named(String written) {
        return systems.computeIfAbsent(written, transformations::find);
    }

    private void transform(CheckedRow row, CoordinateSystem system, double y, double x) {
        Optional<GeoPoint> moved =
                transformations.toNad83(system, y, x).filter(it -> region.contains(it.latitude(), it.longitude()));
        if (moved.isEmpty()) {
            row.report(
                    Problem.OUTSIDE_REGION,
                    LATITUDE,
                    "Read as " + system.name() + ", this point lies outside the region. "
                            + "Check the zone, and that the northing is given as latitude and the easting as longitude.");
        } else if (system.basedOnNad27()
                && Math.hypot(moved.get().latitude() - y, moved.get().longitude() - x) < NO_SHIFT_DEGREES) {
            row.report(
                    Problem.UNKNOWN_DATUM,
                    DATUM,
                    "No shift from NAD27 is known for this place. Convert the coordinates to NAD83 first.");
        } else {
            row.set(LATITUDE, degrees(moved.get().latitude()));
            row.set(LONGITUDE, degrees(moved.get().longitude()));
        }
    }

    private static BigDecimal degrees(double value) {
        return BigDecimal.valueOf(value).setScale(FieldType.LATITUDE.decimals(), RoundingMode.HALF_UP);
    }

    private boolean isInRegion(CheckedRow row, BigDecimal y, BigDecimal x) {
        double latitude = y.doubleValue();
        double longitude = x.doubleValue();
        if (region.contains(latitude, longitude)) {
            return true;
        }
        double swappedLatitude = longitude;
        double swappedLongitude = latitude;
        if (region.contains(swappedLatitude, swappedLongitude) || region.contains(swappedLatitude, -swappedLongitude)) {
            row.report(
                    Problem.COORDINATES_SWAPPED,
                    LATITUDE,
                    "Latitude %s, longitude %s lies outside the region. Swap the two.".formatted(y, x));
        } else if (region.contains(latitude, -longitude)) {
            row.report(
                    Problem.LONGITUDE_SIGN,
                    LONGITUDE,
                    "Longitude %s lies outside the region, and %s inside. Change the sign: west is negative."
                            .formatted(x, x.negate()));
        } else {
            row.report(
                    Problem.OUTSIDE_REGION,
                    latitude < region.south() || latitude > region.north() ? LATITUDE : LONGITUDE,
                    "Latitude %s, longitude %s lies outside the region: latitude %s to %s, longitude %s eastward to %s. Check the coordinates and datum."
                            .formatted(y, x, region.south(), region.north(), region.west(), region.east()));
        }
        return false;
    }
}
