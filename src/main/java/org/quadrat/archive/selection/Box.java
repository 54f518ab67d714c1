package org.quadrat.archive.selection;

import java.math.BigDecimal;
import java.util.List;

/** Between two meridians and two parallels, edges included. West greater than east crosses 180°. */
record Box(BigDecimal west, BigDecimal south, BigDecimal east, BigDecimal north) implements Area {
    static Area read(String value) {
        SelectionParameter parameter = SelectionParameter.BBOX;
        List<BigDecimal> edges = Coordinates.read(
                parameter, value, 4, "Give west,south,east,north in degrees, such as -152,68,-148,70.5.");
        Box box = new Box(edges.get(0), edges.get(1), edges.get(2), edges.get(3));
        Coordinates.requireOnEarth(parameter, value, box.west, box.south);
        Coordinates.requireOnEarth(parameter, value, box.east, box.north);
        if (box.south.compareTo(box.north) > 0) {
            throw parameter.refusal(value, "Its southern edge lies north of its northern one.");
        }
        return box;
    }

    @Override
    public String written() {
        return Coordinates.written(west, south, east, north);
    }

    @Override
    public String words() {
        return "within %s to %s and %s to %s"
                .formatted(
                        Coordinates.latitude(south),
                        Coordinates.latitude(north),
                        Coordinates.longitude(west),
                        Coordinates.longitude(east));
    }

    @Override
    public String condition(Bindings bindings) {
        return "site.latitude_dd BETWEEN %s AND %s AND (site.longitude_dd >= %s %s site.longitude_dd <= %s)"
                .formatted(
                        bindings.bind(south),
                        bindings.bind(north),
                        bindings.bind(west),
                        west.compareTo(east) > 0 ? "OR" : "AND",
                        bindings.bind(east));
    }
}
