package org.quadrat.catalog;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A scale of cover classes, with the percent that is stored for each.
 *
 * @param midpoints by class, in lower case, from the lowest class up
 */
public record CoverScale(String name, Map<String, BigDecimal> midpoints) {
    private static final Pattern CLASS = Pattern.compile("([^=\\s]{1,12})\\s*(?:=|\\s)\\s*(\\d{1,3}(?:\\.\\d{1,3})?)");

    /**
     * Reads classes written as {@code r=0.1; +=0.5; 1=3}, or one to a line.
     *
     * @throws IllegalArgumentException naming the entry that cannot be read
     */
    public static CoverScale parse(String name, String classes) {
        Map<String, BigDecimal> midpoints = new LinkedHashMap<>();
        for (String entry : classes.strip().split("\\s*[;\\r\\n]\\s*", -1)) {
            if (entry.isEmpty()) {
                continue;
            }
            Matcher parts = CLASS.matcher(entry);
            if (!parts.matches() || Double.parseDouble(parts.group(2)) > 100) {
                throw new IllegalArgumentException(
                        "“" + entry + "” is not a class and a percent from 0 to 100, such as 2a=8.75.");
            }
            if (midpoints.put(parts.group(1).toLowerCase(Locale.ROOT), new BigDecimal(parts.group(2))) != null) {
                throw new IllegalArgumentException("The class “" + parts.group(1) + "” is given twice.");
            }
        }
        if (midpoints.isEmpty()) {
            throw new IllegalArgumentException("Give each class with its percent, such as r=0.1; +=0.5; 1=3.");
        }
        return new CoverScale(name, Collections.unmodifiableMap(midpoints));
    }

    /** The scale of this name, or the custom one that the text spells out. Empty if it is neither. */
    public static Optional<CoverScale> among(List<CoverScale> scales, String nameOrClasses) {
        return scales.stream()
                .filter(scale -> scale.name().equalsIgnoreCase(nameOrClasses))
                .findFirst()
                .or(() -> {
                    try {
                        return Optional.of(parse("custom", nameOrClasses));
                    } catch (IllegalArgumentException notATable) {
                        return Optional.empty();
                    }
                });
    }

    public Optional<BigDecimal> midpoint(String coverClass) {
        String written = coverClass.toLowerCase(Locale.ROOT);
        // Londo's .2 is written with a letter for abundance in place of the point, and a spreadsheet turns it into 0.2
        // or 0,2.
        return Optional.ofNullable(midpoints.get(written))
                .or(() -> Optional.ofNullable(
                        midpoints.get(written.replaceFirst("^(?:0[.,]|[rpam]\\.?(?=[124]$))", "."))));
    }

    /** The form that {@link #parse} reads. */
    public String classes() {
        return midpoints.entrySet().stream()
                .map(it -> it.getKey() + "=" + it.getValue().toPlainString())
                .collect(joining("; "));
    }
}
