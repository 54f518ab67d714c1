package org.quadrat.database;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;

/** Values written into SQL, for where no parameter can stand: in COPY, and in a statement that is shown to people. */
public final class Literals {

    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!:):(\\w+)");

    private Literals() {}

    /** The statement with each {@code :name} replaced by its value. What a value holds is never read as SQL. */
    public static String fillIn(String statement, Map<String, Object> values) {
        return PLACEHOLDER
                .matcher(statement)
                .replaceAll(found -> Matcher.quoteReplacement(of(requireNonNull(values.get(found.group(1))))));
    }

    private static String of(Object value) {
        if (value instanceof Geometry geometry) {
            return "ST_GeomFromText(" + of(geometry.toText()) + ", " + geometry.getSRID() + ")";
        }
        if (value instanceof Number || value instanceof Boolean) {
            String plain = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
            // After a minus sign, a second one would begin a comment.
            return plain.startsWith("-") ? "(" + plain + ")" : plain;
        }
        String quoted = "'" + value.toString().replace("'", "''") + "'";
        // An E string reads the same whatever standard_conforming_strings is.
        return quoted.contains("\\") ? "E" + quoted.replace("\\", "\\\\") : quoted;
    }
}
