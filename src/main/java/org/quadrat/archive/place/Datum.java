package org.quadrat.archive.place;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * A datum in which an archive can keep its sites. Each agrees with WGS84 to within 4 m, so that maps and formats that
 * are defined in WGS84 take the coordinates as they are. The constant's name is the term in {@code h_datum}.
 */
public enum Datum {
    NAD83(Nad83.EPSG, "North American Datum of 1983."),
    WGS84(4326, "World Geodetic System 1984."),
    ETRS89(4258, "European Terrestrial Reference System 1989."),
    GDA94(4283, "Geocentric Datum of Australia 1994."),
    GDA2020(7844, "Geocentric Datum of Australia 2020."),
    NZGD2000(4167, "New Zealand Geodetic Datum 2000."),
    SIRGAS2000(4674, "Sistema de Referencia Geocéntrico para las Américas 2000.");

    private final int epsg;
    private final String definition;

    Datum(int epsg, String definition) {
        this.epsg = epsg;
        this.definition = definition;
    }

    public static Optional<Datum> named(String term) {
        return Stream.of(values()).filter(datum -> datum.name().equals(term)).findFirst();
    }

    public int epsg() {
        return epsg;
    }

    /** As in {@code EPSG:4269}. */
    public String code() {
        return "EPSG:" + epsg;
    }

    String definition() {
        return definition;
    }
}
