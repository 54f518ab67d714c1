package org.quadrat.exchange.vegbank;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.exchange.extract.Values;

/** Fields that VegBank lacks, as text that a person can read and import can take apart: {@code Drainage: flooded | ...}. */
final class FieldsAsText {
    static final String BETWEEN = " | ";

    private FieldsAsText() {}

    static String of(Table table, Values row, Set<String> leftOut) {
        return table.fields().stream()
                .filter(field -> field.type() != FieldType.CODE
                        && !leftOut.contains(field.name())
                        && row.get(field.name()) != null)
                .map(field -> part(field, row.text(field.name())))
                .collect(joining(BETWEEN));
    }

    static String part(Field field, String value) {
        return field.labelWithUnit() + ": " + value;
    }

    /** The values by field name. Empty for text that was written otherwise. */
    static Map<String, String> read(Table table, String text) {
        Map<String, String> values = new HashMap<>();
        for (String part : StringUtils.splitByWholeSeparator(text, BETWEEN)) {
            Optional<Field> named = table.fields().stream()
                    .filter(field -> part.startsWith(part(field, "")))
                    .findFirst();
            if (named.isEmpty()) {
                return Map.of();
            }
            values.put(named.get().name(), part.substring(part(named.get(), "").length()));
        }
        return values;
    }
}
