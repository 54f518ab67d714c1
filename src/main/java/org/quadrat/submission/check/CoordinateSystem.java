package org.quadrat.submission.check;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.archive.place.Nad83;

/**
 * A datum or projection that the database can transform.
 *
 * @param projected whether coordinates are a northing and an easting
 */
public record CoordinateSystem(int epsg, String name, boolean projected, boolean basedOnNad83, boolean basedOnNad27) {
    static final int NAD83 = Nad83.EPSG;
    static final int WGS84 = 4326;
    private static final int NAD27 = 4267;
    private static final int ALASKA_ALBERS = 3338;

    private static final Pattern CODE = Pattern.compile("(?:epsg)?(\\d{4,5})");
    private static final Pattern UTM = Pattern.compile("(\\D+\\d+)?utm(?:zone)?(\\d{1,2})(?:n|north)?(\\D+\\d+)?");

    /** The EPSG code of a name such as {@code WGS 84}, {@code Alaska Albers}, {@code NAD83 / UTM zone 6N} or {@code EPSG:3338}. */
    static Optional<Integer> epsgOf(String written) {
        String text = written.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            return Optional.of(Integer.valueOf(code.group(1)));
        }
        Matcher utm = UTM.matcher(text);
        if (utm.matches()) {
            int zone = Integer.parseInt(utm.group(2));
            String datum = Objects.requireNonNullElse(utm.group(1), Objects.requireNonNullElse(utm.group(3), ""));
            return datumOf(datum).flatMap(it -> utmZone(it, zone));
        }
        return text.matches("(nad(19)?83)?(alaska|ak)albers(equalarea)?(conic)?")
                ? Optional.of(ALASKA_ALBERS)
                : datumOf(text);
    }

    private static Optional<Integer> datumOf(String text) {
        return switch (text.replace("northamericandatum", "nad").replace("19", "")) {
            case "nad83" -> Optional.of(NAD83);
            case "nad27" -> Optional.of(NAD27);
            case "wgs84" -> Optional.of(WGS84);
            default -> Optional.empty();
        };
    }

    /** EPSG numbers the North American zones in runs, but those west of 180° apart from the rest. */
    private static Optional<Integer> utmZone(int datum, int zone) {
        if (zone < 1 || zone > 60) {
            return Optional.empty();
        }
        if (datum == WGS84) {
            return Optional.of(32600 + zone);
        }
        if (zone >= 59) {
            return Optional.of((datum == NAD83 ? 3372 : 3370) + zone - 59);
        }
        return zone <= 22 ? Optional.of((datum == NAD83 ? 26900 : 26700) + zone) : Optional.empty();
    }

    /** How good the transformation to NAD83 is. The figures add up the EPSG registry's for each step, by way of WGS84. */
    String accuracy() {
        if (basedOnNad83) {
            return "Only the projection changes, which adds no error.";
        }
        if (basedOnNad27) {
            return "The shift is good to about 16 m on the Alaskan mainland and 26 m in the Aleutians.";
        }
        return name.startsWith("WGS 84")
                ? "WGS84 and NAD83 agree to about 4 m, so the datum needs no shift."
                : "The shift goes by way of WGS84, which adds about 4 m to the error of that datum's own transformation.";
    }
}
